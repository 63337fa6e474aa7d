package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in a source that lacks annotations, with the terms that belong there. */
sealed interface Gap {
  /** The names that mean something else here than at the top level of the module. */
  Set<String> hidden();

  QualifiedName name();

  Stmt statement();

  List<Term> terms();

  /**
   * A function.
   *
   * @param parameters by name, those that get an annotation
   */
  record InSignature(
      QualifiedName name,
      Stmt.FunctionDef statement,
      boolean hasReceiver,
      Map<String, Term> parameters,
      @Nullable Term result,
      Set<String> hidden)
      implements Gap {
    @Override
    public List<Term> terms() {
      return Stream.concat(parameters.values().stream(), Stream.ofNullable(result)).toList();
    }
  }

  /** An assignment to one name or attribute. */
  record InAssignment(QualifiedName name, Stmt.Assign statement, Term type, Set<String> hidden)
      implements Gap {
    @Override
    public List<Term> terms() {
      return List.of(type);
    }
  }
}
