package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ParserPropertiesTest {
  private static final Map<Dialect, SourceFile> CORNERS =
      Map.of(
          Dialect.PYTHON_2,
          Samples.source("legacy.py"),
          Dialect.PYTHON_3,
          Samples.source("modern.py"));

  @Property(tries = 3000, seed = "1")
  void damageGivesATreeOrAnErrorInsideTheFile(
      @ForAll Dialect dialect,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int edits,
      @ForAll boolean isCutOff) {
    Random random = new Random(seed);
    String text = CORNERS.get(dialect).text();
    for (int i = 0; i < edits; i++) {
      text = Samples.mutate(text, random);
    }
    SourceFile source =
        CORNERS
            .get(dialect)
            .withText(isCutOff ? text.substring(0, random.nextInt(text.length())) : text);
    try {
      Span whole = new Span(0, source.text().length());
      Parser.parse(source)
          .walk(
              node ->
                  assertThat(
                          whole.contains(node.span()) && node.span().start() <= node.span().end())
                      .isTrue());
    } catch (SyntaxException e) {
      assertThat(e.position().line()).isBetween(1, source.lineCount());
    }
  }

  @Property(tries = 200, seed = "2")
  void anUnparsedExpressionParsesToTheSameTree(@ForAll long seed) {
    SourceFile source = CORNERS.get(Dialect.PYTHON_3);
    ParsedFile file;
    try {
      file = Parser.parse(source.withText(Samples.mutate(source.text(), new Random(seed))));
    } catch (SyntaxException e) {
      file = Parser.parse(source);
    }
    file.body().forEach(ParserPropertiesTest::assertExpressionsRoundTrip);
  }

  private static void assertExpressionsRoundTrip(Node node) {
    if (node instanceof Expr expression) {
      String text = Unparser.unparse(expression);
      assertThat(shape(Parser.parseExpression(text))).as(text).isEqualTo(shape(expression));
    } else {
      node.children().forEach(ParserPropertiesTest::assertExpressionsRoundTrip);
    }
  }

  private static String shape(Expr expression) {
    return TreeDump.withoutSpans(expression)
        .replace(" store)", " load)")
        .replace(" del)", " load)");
  }
}
