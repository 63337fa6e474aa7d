package dev.stubtrace.python.declared;

import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionType;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.TypeComment;
import dev.stubtrace.python.syntax.TypeComments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The annotations of a function, from its header or else from its type comments.
 *
 * @param parameters one entry for each parameter
 */
public record WrittenAnnotations(List<Optional<Expr>> parameters, Optional<Expr> result) {
  public static WrittenAnnotations of(ParsedFile file, Stmt.FunctionDef function) {
    TypeComments comments = file.typeComments();
    Optional<FunctionType> whole =
        parse(
            comments.ofSignature(function), span -> Parser.parseFunctionType(file.source(), span));
    List<Expr> listed = whole.map(FunctionType::parameters).orElse(List.of());
    // A comment may leave out self.
    int skipped = function.parameters().size() - listed.size();
    List<Optional<Expr>> parameters = new ArrayList<>();
    for (ParameterNode parameter : function.parameters()) {
      int index = skipped == 0 || skipped == 1 ? parameters.size() - skipped : -1;
      parameters.add(
          Optional.ofNullable(parameter.annotation())
              .or(() -> index < 0 ? Optional.empty() : Optional.of(listed.get(index)))
              .or(
                  () ->
                      parse(
                          comments.ofParameter(function, parameter),
                          span -> Parser.parseExpression(file.source(), span))));
    }
    return new WrittenAnnotations(
        List.copyOf(parameters),
        Optional.ofNullable(function.returns()).or(() -> whole.map(FunctionType::returns)));
  }

  public List<Expr> all() {
    return Stream.concat(parameters.stream(), Stream.of(result)).flatMap(Optional::stream).toList();
  }

  private static <T> Optional<T> parse(Optional<TypeComment> comment, Function<Span, T> parser) {
    try {
      return comment.map(TypeComment::span).map(parser);
    } catch (SyntaxException e) {
      // Prose that happens to start with "type:".
      return Optional.empty();
    }
  }
}
