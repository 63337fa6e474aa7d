package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.source.Position;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A finding of the checker in a generated stub.
 *
 * @param owner the definition that it is about
 * @param slot the parameter, or {@link Header#RESULT}, whose annotation it is about
 */
record Fault(Diagnostic diagnostic, Optional<QualifiedName> owner, Optional<String> slot) {
  private static final Set<Code> AGAINST_THE_RUN =
      Set.of(Code.TRACE_ARGUMENT, Code.TRACE_RESULT, Code.TRACE_VARIABLE);

  static Fault of(Diagnostic diagnostic, Stub stub, ModuleScope parsed) {
    SourceFile text = parsed.parsed().source();
    Position position = diagnostic.position();
    int offset =
        text.text().offsetByCodePoints(text.lineStart(position.line()), position.column() - 1);
    return new Fault(
        diagnostic,
        stub.ownerOf(position.line()),
        slotAt(parsed.parsed().body(), new Span(offset, offset)));
  }

  /** Whether only the run shows it, so that no type checker would object. */
  boolean isAgainstTheRun() {
    return AGAINST_THE_RUN.contains(diagnostic.code());
  }

  private static Optional<String> slotAt(List<Stmt> body, Span place) {
    Stmt around =
        body.stream()
            .filter(statement -> statement.span().contains(place))
            .findFirst()
            .orElse(null);
    if (around instanceof Stmt.FunctionDef function) {
      return place.start() >= function.parentheses().end()
          ? Optional.of(Header.RESULT)
          : function.parameters().stream()
              .filter(one -> one.span().contains(place))
              .map(ParameterNode::name)
              .findFirst();
    }
    return around instanceof Stmt.ClassDef type ? slotAt(type.body(), place) : Optional.empty();
  }
}
