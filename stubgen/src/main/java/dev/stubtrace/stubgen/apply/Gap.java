package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A place in a source that lacks annotations, with the terms that belong there. */
sealed interface Gap {
  QualifiedName name();

  Stmt statement();

  /** The names that mean something else here than at the top level of the module. */
  Set<String> hidden();

  /** By the slot of each {@link AnnotatedPlace}. */
  Map<String, Term> annotations();

  default List<Term> terms() {
    return List.copyOf(annotations().values());
  }

  /**
   * A function.
   *
   * @param annotations by the names of the parameters, and {@link Header#RESULT}
   * @param overloads to stand above it
   */
  record InSignature(
      QualifiedName name,
      Stmt.FunctionDef statement,
      boolean hasReceiver,
      Map<String, Term> annotations,
      List<Header> overloads,
      Set<String> hidden)
      implements Gap {
    @Override
    public List<Term> terms() {
      return Stream.concat(
              annotations.values().stream(),
              overloads.stream()
                  .flatMap(header -> header.annotations().stream())
                  .map(one -> Objects.requireNonNull(one.written())))
          .toList();
    }
  }

  /** An assignment to one name or attribute. */
  record InAssignment(QualifiedName name, Stmt.Assign statement, Term type, Set<String> hidden)
      implements Gap {
    @Override
    public Map<String, Term> annotations() {
      return Map.of(AnnotatedPlace.WHOLE, type);
    }
  }

  /**
   * An attribute that only code outside its class assigns, and that is declared at the top of the
   * class.
   */
  record InClassBody(QualifiedName name, Stmt.ClassDef statement, Term type, Set<String> hidden)
      implements Gap {
    @Override
    public Map<String, Term> annotations() {
      return Map.of(AnnotatedPlace.WHOLE, type);
    }
  }

  /** A class that needs a base which lists its type parameters. */
  record InBases(QualifiedName name, Stmt.ClassDef statement, Term base, Set<String> hidden)
      implements Gap {
    @Override
    public Map<String, Term> annotations() {
      return Map.of(AnnotatedPlace.GENERIC_BASE, base);
    }
  }
}
