package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.Type;
import java.util.Optional;

/**
 * Decides whether a class declares an attribute that an ancestor has. To checkers a mutable
 * attribute is invariant, so even a narrower type would be an error.
 */
record InheritedAttributes(Namespace place, ClassInfo type) {
  /** Empty where the inherited declaration serves. */
  Optional<Definition.Variable> adjust(Definition.Variable own, boolean isInstanceOnly) {
    Symbol inherited =
        type.mro().stream()
            .skip(1)
            .flatMap(ancestor -> ancestor.ownMember(own.name()).stream())
            .reduce((near, far) -> isVariable(near) && isVariable(far) ? far : near)
            .orElse(null);
    if (inherited == null) {
      return Optional.of(own);
    } else if (!isVariable(inherited)) {
      return isInstanceOnly ? Optional.empty() : Optional.of(own);
    }
    InferredVariable inferred = place.inferredTypes().variable(inherited.name()).orElse(null);
    Type declared =
        inferred == null ? place.program().typeOf(inherited) : inferred.inferred().type();
    Type mine = own.annotation().type();
    boolean saysMore = declared.isDynamic() && !mine.isDynamic();
    if (!saysMore
        && (!declared.variables().isEmpty() || place.program().isAssignable(mine, declared))) {
      return Optional.empty();
    }
    boolean isShared =
        inferred == null
            ? place.program().definition(inherited).kind() == SymbolType.Kind.CLASS_VARIABLE
            : inferred.qualifier() == Qualifier.CLASS_VAR;
    return Optional.of(own.with(isShared ? Qualifier.CLASS_VAR : Qualifier.NONE, null));
  }

  private static boolean isVariable(Symbol symbol) {
    return symbol.declaration() instanceof Declaration.OfVariable;
  }
}
