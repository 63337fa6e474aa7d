package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import java.util.Optional;

/** The members of an enum, which a stub assigns and does not annotate. */
final class EnumMembers {
  private EnumMembers() {}

  static boolean isMember(Namespace place, String name, Declaration.OfVariable variable) {
    Expr value = variable.value();
    boolean isReserved = name.startsWith("__") || (name.startsWith("_") && name.endsWith("_"));
    if (isReserved || variable.method() != null || value instanceof Expr.Lambda) {
      return false;
    } else if (value == null) {
      return variable.annotation() == null;
    } else if (value instanceof Expr.Call call) {
      return Decorator.of(place.site(), call).isEmpty()
          && !place.nameOf(call.func()).equals("enum.nonmember");
    }
    return place
        .site()
        .resolve(value)
        .filter(one -> one.declaration() instanceof Declaration.OfFunction)
        .isEmpty();
  }

  /** Checkers would pass the value to a constructor of the enum's own, so there it is left out. */
  static Definition define(
      Namespace place, ClassInfo type, String name, Declaration.OfVariable variable) {
    boolean isConstructed =
        type.mro().stream()
            .filter(ancestor -> !ancestor.module().isStub())
            .anyMatch(
                one -> one.ownMember("__new__").or(() -> one.ownMember("__init__")).isPresent());
    Optional<Term> value =
        Optional.ofNullable(variable.value())
            .flatMap(
                given ->
                    isPassedOn(place, given)
                        ? place.terms().value(given)
                        : place.terms().simpleValue(given).filter(unused -> !isConstructed));
    return Definition.Assignment.plain(name, value.orElse(Term.ellipsis()));
  }

  /** Another member, or {@code auto()}. */
  private static boolean isPassedOn(Namespace place, Expr value) {
    return value instanceof Expr.Call call
        ? place.nameOf(call.func()).equals("enum.auto")
        : value instanceof Expr.Name
            && place.terms().value(value).orElse(null) instanceof Term.Local;
  }
}
