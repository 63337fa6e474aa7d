package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      x = (1,⏎y = 2             | 1:5: '(' was never closed
      x = [1)                   | 1:7: ')' does not match the '[' on line 1
      x = 1)                    | 1:6: unmatched ')'
      é = 'text                 | 1:5: the string is never closed
      '😀' + $                  | 1:7: invalid character U+0024 '$'
      if x⏎  pass               | 1:5: expected ':', found the end of the line
      if x:⏎pass                | 2:1: expected an indented block, found 'pass'
      x⏎  y                     | 2:3: unexpected indent
      if x:⏎    a⏎  b           | 3:3: the indentation matches no outer level
      f(a b)                    | 1:5: expected ',' or ')', found 'b'
      f(a=1, b)                 | 1:8: a positional argument follows a keyword argument
      def f(a=1, b): pass       | 1:12: a parameter without a default follows one with a default
      f() = 1                   | 1:1: cannot assign to this expression
      x = 09                    | 1:5: a decimal integer cannot start with 0
      x = f'{a!z}'              | 1:10: expected the conversion 's', 'r' or 'a', found 'z'
      x = t'{a}' 'b'            | 1:12: bytes and t-strings can only be joined to their own kind
      try: a⏎else: b            | 2:1: expected 'except' or 'finally', found 'else'
      x = = 1⏎y = 'open         | 1:5: expected an expression, found '='
      print 'a'⏎x = f'{a}'      | 2:5: Python 3 syntax: f-string (read as Python 2, since line 1 is not Python 3)
      x = f'{a}'⏎print 'a'      | 2:1: Python 2 syntax: print statement
      """)
  void anErrorNamesFileLineColumnAndCause(String code, String message) {
    assertThatThrownBy(() -> parse(code))
        .isInstanceOf(SyntaxException.class)
        .hasMessage("m.py:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      print('a')                                  | PYTHON_3
      print 'a'                                   | PYTHON_2
      print >>log, 'a'                            | PYTHON_2
      print >>log, f'a'                           | PYTHON_3
      try: a⏎except KeyError, e: b                | PYTHON_2
      try: a⏎except KeyError, OSError: b          | PYTHON_3
      try: a⏎except (KeyError, error): b          | PYTHON_3
      System.in.read()                            | PYTHON_2
      from __future__ import print_function⏎print(1L, end='') | PYTHON_2
      """)
  void picksTheDialectThatReadsTheFile(String code, Dialect dialect) {
    assertThat(parse(code).dialect()).isEqualTo(dialect);
  }

  @Test
  void onlyPython2LetsIndentationDependOnTabWidth() {
    assertThat(parse("if a:\n\tb\n        c\n").dialect()).isEqualTo(Dialect.PYTHON_2);
    assertThatThrownBy(() -> parse("if a:\n\tf''\n        c\n"))
        .hasMessageContaining("3:9: inconsistent use of tabs and spaces");
  }

  @Test
  void readsTheSyntaxOfPython314() {
    Stmt.Try statement =
        (Stmt.Try) parse("try: t'a{b!r:>{c}}' T'd'⏎except* A, B: pass").body().get(0);

    Expr template = ((Stmt.ExprStmt) statement.body().get(0)).value();
    assertThat(template).isInstanceOf(Expr.TemplateStr.class);
    assertThat(Unparser.unparse(template)).isEqualTo("t\"a{b!r:>{c}}d\"");
    assertThat(Unparser.unparse(statement.handlers().get(0).type())).isEqualTo("(A, B)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void lineEndsDoNotChangeTheTree(String lineEnd) {
    SourceFile source = Samples.source("modern.py");
    SourceFile changed = source.withText(source.text().replace("\n", lineEnd).stripTrailing());

    assertThat(TreeDump.of(Parser.parse(changed))).isEqualTo(TreeDump.of(Parser.parse(source)));
  }

  @ParameterizedTest
  @EnumSource
  void childrenHoldEveryNodeInSourceOrder(Dialect dialect) {
    ParsedFile file = Parser.parse(Samples.source(Samples.corners(dialect)), dialect);
    List<Node> names = new ArrayList<>();

    file.walk(
        node -> {
          assertThat(node.children().stream().map(child -> child.span().end())).isSorted();
          if (node instanceof Expr.Name) {
            names.add(node);
          }
        });

    assertThat(names).hasSize(TreeDump.of(file).split("\\(Name ", -1).length - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~      | (         | nested brackets
      ~~      | f'{       | nested brackets
      ~~      | -         | levels deep
      ~~      | ~not ~    | levels deep
      ~~      | a**       | levels deep
      ~~      | a+        | levels deep
      ~~      | a.        | levels deep
      ~~      | lambda:   | levels deep
      ~~      | ~lambda a=~ | levels deep
      if a:   | b⏎elif a: | levels deep
      ~~      | 1         | digits
      """)
  void refusesWhatExceedsALimit(String head, String repeated, String cause) {
    assertThatThrownBy(() -> parse(head + repeated.repeat(100_001) + "a"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesEndlessIndentation() {
    String code =
        IntStream.range(0, 200)
            .mapToObj(depth -> " ".repeat(depth) + "if a:\n")
            .collect(Collectors.joining());

    assertThatThrownBy(() -> parse(code))
        .hasMessageContaining("102:102: more than 100 levels of indentation");
  }

  @Test
  void takesWhatIsWithinTheLimits() {
    String chain = "a + ".repeat(Limits.DEPTH - 10) + "a";

    assertThat(
            Unparser.unparse(
                Parser.parseExpression(
                    "(".repeat(Limits.BRACKETS) + chain + ")".repeat(Limits.BRACKETS))))
        .isEqualTo(chain);
  }

  private static ParsedFile parse(String code) {
    return Parser.parse(SourceFile.of(Path.of("m.py"), code.replace('⏎', '\n')));
  }
}
