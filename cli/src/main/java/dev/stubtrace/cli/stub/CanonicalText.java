package dev.stubtrace.cli.stub;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Stmt;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stub without what a formatter, or another system's line ends, may change.
 *
 * <p>Whitespace, commas and parentheses are layout in some places and meaning in others. So they
 * are all dropped, and the nesting of the syntax tree puts their meaning back. The checksums in
 * users' stubs depend on this text, so it must not change.
 */
final class CanonicalText {
  private static final Pattern LAYOUT = Pattern.compile("[\\s,()]+");
  private static final Pattern WHITESPACE = Pattern.compile("\\s+");

  private final ParsedFile file;
  private final StringBuilder text;

  private CanonicalText(ParsedFile file) {
    this.file = file;
    this.text = new StringBuilder(withoutLayout(file.source().text()));
    file.body().forEach(this::write);
  }

  /** Empty if the stub does not parse. */
  static Optional<String> of(String stub) {
    try {
      ParsedFile file = Parser.parse(SourceFile.of(Path.of("stub.pyi"), stub), Dialect.PYTHON_3);
      return Optional.of(new CanonicalText(file).text.toString());
    } catch (SyntaxException broken) {
      return Optional.empty();
    }
  }

  static String withoutLayout(String text) {
    return LAYOUT.matcher(text).replaceAll("");
  }

  private void write(Node node) {
    text.append('(');
    if (node instanceof Stmt.ExprStmt statement
        && valueOf(statement.value()) instanceof Literal.Str docstring) {
      // Formatters indent and trim docstrings.
      text.append(WHITESPACE.matcher(docstring.value()).replaceAll(""));
    } else if (valueOf(node) instanceof Literal.Str string) {
      text.append(string.value());
    } else if (valueOf(node) instanceof Literal.Bytes bytes) {
      text.append(bytes.value());
    } else if (node.children().isEmpty()) {
      text.append(withoutLayout(file.text(node.span())));
    } else {
      node.children().forEach(this::write);
    }
    text.append(')');
  }

  private static @Nullable Literal valueOf(Node node) {
    return node instanceof Expr.Constant constant ? constant.value() : null;
  }
}
