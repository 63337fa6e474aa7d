package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code # type:} comments of a file (PEP 484). Cheap to create and to ask. */
public final class TypeComments {
  private static final Pattern TYPE =
      Pattern.compile("#\\s*+type:\\s*+(?!ignore\\b)([^#]*[^#\\s])");
  private static final Pattern IGNORE =
      Pattern.compile("#\\s*+type:\\s*+ignore\\b(?:\\s*+\\[([^\\]]*+)])?");

  private final SourceFile source;
  private final List<Comment> comments;

  TypeComments(SourceFile source, List<Comment> comments) {
    this.source = source;
    this.comments = comments;
  }

  /** The comment between a function's header and its body; see {@link Parser#parseFunctionType}. */
  public Optional<TypeComment> ofSignature(Stmt.FunctionDef function) {
    return between(function.colon(), function.body().get(0).span().start());
  }

  /** The comment after a parameter and before the next one. */
  public Optional<TypeComment> ofParameter(Stmt.FunctionDef function, ParameterNode parameter) {
    int from = parameter.span().end();
    for (ParameterNode next : function.parameters()) {
      if (next.span().start() >= from) {
        return between(from, next.span().start());
      }
    }
    return between(from, function.parentheses().end());
  }

  /** The comment at the end of an assignment's last line. */
  public Optional<TypeComment> ofAssignment(Stmt.Assign assignment) {
    int from = assignment.span().end();
    return between(from, source.lineStart(source.line(from) + 1))
        .filter(
            comment ->
                source.text().substring(from, comment.span().start()).strip().startsWith("#"));
  }

  /** Every {@code # type: ignore}, in source order. */
  public List<TypeIgnore> ignores() {
    return comments.stream().flatMap(comment -> asIgnore(comment).stream()).toList();
  }

  private Optional<TypeComment> between(int from, int to) {
    Comment probe = new Comment(new Span(from, from), "");
    int found =
        Collections.binarySearch(comments, probe, Comparator.comparingInt(c -> c.span().start()));
    for (int i = found >= 0 ? found : -found - 1; i < comments.size(); i++) {
      int start = comments.get(i).span().start();
      if (start >= to) {
        break;
      }
      Matcher type = TYPE.matcher(comments.get(i).text());
      if (type.lookingAt()) {
        return Optional.of(
            new TypeComment(new Span(start + type.start(1), start + type.end(1)), type.group(1)));
      }
    }
    return Optional.empty();
  }

  private static Optional<TypeIgnore> asIgnore(Comment comment) {
    Matcher ignore = IGNORE.matcher(comment.text());
    if (!ignore.find()) {
      return Optional.empty();
    }
    String codes = ignore.group(1) == null ? "" : ignore.group(1);
    return Optional.of(
        new TypeIgnore(
            comment.span(),
            Arrays.stream(codes.split(",", -1))
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .toList()));
  }
}
