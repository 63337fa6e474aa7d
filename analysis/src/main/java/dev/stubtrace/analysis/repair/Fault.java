package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Optional;
import java.util.Set;

/**
 * A finding of the checker in a generated stub.
 *
 * @param owner the definition of the source that must answer for it, if there is one
 * @param slot the parameter, or {@link Header#RESULT}, whose annotation it is about
 */
record Fault(Diagnostic diagnostic, Optional<QualifiedName> owner, Optional<String> slot) {
  private static final Set<Code> AGAINST_THE_RUN =
      Set.of(Code.TRACE_ARGUMENT, Code.TRACE_RESULT, Code.TRACE_VARIABLE);

  /** Whether only the run shows it, so that no type checker would object. */
  boolean isAgainstTheRun() {
    return AGAINST_THE_RUN.contains(diagnostic.code());
  }
}
