package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Optional;

/** The members of an enum, which a stub assigns and does not annotate. */
final class EnumMembers {
  private static final String VALUE = "_value_";

  private EnumMembers() {}

  /** Another name for a method is no member. */
  static boolean isMember(Namespace place, Symbol symbol, Declaration.OfVariable variable) {
    Optional<Symbol> named = Optional.ofNullable(variable.value()).flatMap(place.site()::resolve);
    return place.program().declarations().enumMember(symbol).isPresent()
        && named.filter(one -> one.declaration() instanceof Declaration.OfFunction).isEmpty();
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
                    isPassedOn(place, type, given)
                        ? place.terms().value(given)
                        : place.terms().simpleValue(given).filter(unused -> !isConstructed));
    return Definition.Assignment.plain(name, value.orElse(Term.ellipsis()));
  }

  /** Another member, or an {@code auto()} that the standard library answers. */
  private static boolean isPassedOn(Namespace place, ClassInfo type, Expr value) {
    return value instanceof Expr.Call call
        ? place.nameOf(call.func()).equals("enum.auto")
            && type.lookUp("_generate_next_value_").stream()
                .allMatch(hook -> hook.scope().module().isStub())
        : value instanceof Expr.Name
            && place.terms().value(value).orElse(null) instanceof Term.Local;
  }

  /** The members that the run showed, under their names. */
  static List<String> recorded(Namespace place, QualifiedName type) {
    RecordedInterface run = place.recorded();
    return run.namesIn(type.qualname()).stream()
        .filter(
            name ->
                Identifiers.isName(name)
                    && run.held(type.qualname(), name).stream()
                        .allMatch(
                            value ->
                                value instanceof Shape.Instance member
                                    && member.type().qualname().equals(type.simpleName())))
        .toList();
  }

  static Definition withoutValue(String name) {
    return Definition.Assignment.plain(name, Term.ellipsis());
  }

  /** Adds the type of the values, where the members do not show it. */
  static void declareValueType(Namespace place, QualifiedName type, List<Definition> members) {
    Annotation value = place.inferred(type.member(VALUE));
    if (members.stream().anyMatch(member -> member.equals(withoutValue(member.name())))
        && !value.type().contains(Type::isDynamic)) {
      members.removeIf(
          member ->
              member.name().equals(VALUE)
                  && member.annotations().stream().allMatch(one -> one.written() == null));
      if (members.stream().noneMatch(member -> member.name().equals(VALUE))) {
        members.add(Definition.Variable.of(VALUE, value));
      }
    }
  }
}
