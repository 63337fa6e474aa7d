package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import java.util.List;
import java.util.function.Consumer;

/**
 * A file and its syntax tree.
 *
 * @param dialect the grammar that read it; after {@link Parser#parse(SourceFile)}, Python 2 means
 *     that only Python 2 reads the file
 */
public record ParsedFile(
    SourceFile source, List<Stmt> body, List<Comment> comments, Dialect dialect) {
  public TypeComments typeComments() {
    return new TypeComments(source, comments);
  }

  public String text(Span span) {
    return source.text().substring(span.start(), span.end());
  }

  /** Visits every node, in source order. */
  public void walk(Consumer<? super Node> visitor) {
    body.forEach(statement -> statement.walk(visitor));
  }
}
