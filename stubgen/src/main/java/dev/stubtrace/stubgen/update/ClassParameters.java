package dev.stubtrace.stubgen.update;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Fits generated types to the type parameters that the classes of an existing stub have. */
final class ClassParameters {
  private final String module;
  private final Block top;

  ClassParameters(String module, Block top) {
    this.module = module;
    this.top = top;
  }

  /** Drops the arguments of a class that has another number of parameters in the stub. */
  Term withKnownArity(Term term) {
    return term instanceof Term.Subscript applied
            && applied.target() instanceof Term.Reference type
            && type.name().module().equals(module)
            && top.binding(type.name().qualname()).stream()
                .anyMatch(
                    old ->
                        old instanceof Stmt.ClassDef known
                            && namesOf(known).size() != applied.arguments().size())
        ? type
        : term;
  }

  /** Gives the parameters of a generated class the names that they have in the stub. */
  UnaryOperator<Term> renaming(Definition.ClassDef generated, Stmt.ClassDef old) {
    List<Term> own = new ArrayList<>();
    generated.typeParameters().forEach(parameter -> own.add(new Term.Local(parameter.name())));
    for (Annotation base : generated.bases()) {
      if (base.written() instanceof Term.Subscript listing
          && listing.target().equals(Term.typing("Generic"))) {
        own.addAll(listing.arguments());
      }
    }
    List<String> names = namesOf(old);
    return term -> {
      int index = own.indexOf(term);
      if (index < 0) {
        return term;
      }
      return names.size() == own.size() ? new Term.Local(names.get(index)) : Term.incomplete();
    };
  }

  /** The declared TypeVars among its bases, of which {@code Generic} comes last and decides. */
  private List<String> namesOf(Stmt.ClassDef type) {
    Set<String> names = new LinkedHashSet<>();
    type.typeParams().forEach(parameter -> names.add(parameter.name()));
    for (int i = type.bases().size() - 1; i >= 0; i--) {
      type.bases()
          .get(i)
          .walk(
              node -> {
                if (node instanceof Expr.Name name
                    && top.binding(name.id()).stream()
                        .anyMatch(ClassParameters::declaresVariable)) {
                  names.add(name.id());
                }
              });
    }
    return List.copyOf(names);
  }

  private static boolean declaresVariable(Stmt statement) {
    return statement instanceof Stmt.Assign assign
        && assign.value() instanceof Expr.Call call
        && Unparser.unparse(call.func()).matches("(.*\\.)?(TypeVar|ParamSpec|TypeVarTuple)");
  }
}
