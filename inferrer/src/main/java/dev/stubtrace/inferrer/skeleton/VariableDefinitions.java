package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import org.jspecify.annotations.Nullable;

/** Gives variables and attributes their types. */
record VariableDefinitions(Namespace place) {
  Definition.Variable declared(Symbol symbol, Declaration.OfVariable declaration) {
    String name = symbol.name().simpleName();
    Expr written = declaration.annotation();
    Stmt node = holdsAnotherThing(symbol) ? null : firstStatement(symbol, declaration);
    if (written != null
        && !isBare(written, SpecialForm.FINAL)
        && !isBare(written, SpecialForm.CLASS_VAR)) {
      Annotation annotation = Annotation.written(place.terms().annotation(written));
      return new Definition.Variable(name, node, annotation, Qualifier.NONE, null);
    }
    Qualifier qualifier = qualifier(symbol, written);
    Expr value = declaration.value();
    Annotation annotation =
        inferred(symbol.name(), symbol.declarations().size() == 1 ? value : null);
    Term constant =
        qualifier == Qualifier.FINAL && value != null
            ? place.terms().simpleValue(value).filter(VariableDefinitions::isLiteral).orElse(null)
            : null;
    return new Definition.Variable(name, node, annotation, qualifier, constant);
  }

  /** What was inferred for a name of this scope, or else what its only value plainly is. */
  private Annotation inferred(QualifiedName name, @Nullable Expr value) {
    if (value == null
        || Constants.isNone(value)
        || place.inferredTypes().variable(name).isPresent()
        || place.fallback(name.simpleName()).usesNothing()) {
      return place.inferred(name);
    }
    Type type = Types.widenLiterals(place.program().typeOf(place.site(), value));
    int line = place.module().parsed().source().line(value.span().start());
    return Annotation.of(
        Inferred.UNKNOWN.revise(type, new Reason("value", "it is assigned once", line)));
  }

  private Qualifier qualifier(Symbol symbol, @Nullable Expr written) {
    if (written != null) {
      return isBare(written, SpecialForm.FINAL) ? Qualifier.FINAL : Qualifier.CLASS_VAR;
    }
    return place
        .inferredTypes()
        .variable(symbol.name())
        .filter(unused -> place.fallback(symbol.name().simpleName()).usesAll())
        .map(InferredVariable::qualifier)
        .orElse(Qualifier.NONE);
  }

  private boolean isBare(Expr annotation, SpecialForm form) {
    return !(annotation instanceof Expr.Subscript)
        && place.site().form(annotation).orElse(null) == form;
  }

  private static Stmt firstStatement(Symbol symbol, Declaration.OfVariable chosen) {
    return chosen.annotation() == null
            && symbol.declarations().get(0) instanceof Declaration.OfVariable first
        ? first.statement()
        : chosen.statement();
  }

  private static boolean isLiteral(Term value) {
    return value instanceof Term.Constant constant
        && !(constant.value() instanceof Literal.Singleton);
  }

  /** Whether its type is not that of the value which its statement assigns. */
  private boolean holdsAnotherThing(Symbol symbol) {
    return place.descriptor(symbol.name().simpleName()).isPresent()
        || place.run().replacements().classMadeFor(symbol).isPresent();
  }
}
