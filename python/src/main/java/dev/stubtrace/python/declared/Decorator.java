package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The decorators whose effect is a rule of the type system, and not the result of a call. */
public enum Decorator {
  OVERLOAD,
  STATIC_METHOD,
  CLASS_METHOD,
  PROPERTY,
  CACHED_PROPERTY,
  GETTER,
  SETTER,
  DELETER,
  ABSTRACT,
  FINAL,
  OVERRIDE,
  RUNTIME_CHECKABLE,
  DATACLASS,
  DATACLASS_TRANSFORM,
  DISJOINT_BASE,
  /** It leaves the type as it is, as {@code deprecated} does. */
  TRANSPARENT;

  /** What a decorator expression means; nothing for an ordinary function. */
  public static Set<Decorator> of(Site site, Expr decorator) {
    Expr head = decorator instanceof Expr.Call call ? call.func() : decorator;
    Set<Decorator> accessor =
        head instanceof Expr.Attribute part && site.scope() instanceof ClassScope
            ? ofAccessor(part.attr())
            : Set.of();
    if (!accessor.isEmpty()) {
      return accessor;
    }
    Set<Decorator> known = named(site.declarations().canonicalName(site, head));
    return known.isEmpty() ? ofSubclass(site, head) : known;
  }

  public static Set<Decorator> ofAll(Site site, List<Expr> decorators) {
    Set<Decorator> all = EnumSet.noneOf(Decorator.class);
    decorators.forEach(decorator -> all.addAll(of(site, decorator)));
    return Collections.unmodifiableSet(all);
  }

  private static Set<Decorator> ofAccessor(String name) {
    return switch (name) {
      case "getter" -> Set.of(GETTER, PROPERTY);
      case "setter" -> Set.of(SETTER);
      case "deleter" -> Set.of(DELETER);
      default -> Set.of();
    };
  }

  private static Set<Decorator> ofSubclass(Site site, Expr head) {
    return site.declarations().classOf(site.meaning(head)).stream()
        .flatMap(info -> info.mro().stream())
        .map(ancestor -> named(ancestor.name().toString()))
        .filter(known -> !known.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  private static Set<Decorator> named(String name) {
    return switch (name) {
      case "typing.overload" -> Set.of(OVERLOAD);
      case "builtins.staticmethod" -> Set.of(STATIC_METHOD);
      case "builtins.classmethod" -> Set.of(CLASS_METHOD);
      case "builtins.property", "types.DynamicClassAttribute" -> Set.of(PROPERTY);
      case "functools.cached_property" -> Set.of(CACHED_PROPERTY);
      case "abc.abstractmethod" -> Set.of(ABSTRACT);
      case "abc.abstractproperty" -> Set.of(ABSTRACT, PROPERTY);
      case "abc.abstractclassmethod" -> Set.of(ABSTRACT, CLASS_METHOD);
      case "abc.abstractstaticmethod" -> Set.of(ABSTRACT, STATIC_METHOD);
      case "typing.disjoint_base" -> Set.of(DISJOINT_BASE);
      case "typing.final" -> Set.of(FINAL);
      case "typing.override" -> Set.of(OVERRIDE);
      case "typing.runtime_checkable" -> Set.of(RUNTIME_CHECKABLE);
      case "dataclasses.dataclass" -> Set.of(DATACLASS);
      case "typing.dataclass_transform" -> Set.of(DATACLASS_TRANSFORM);
      case "typing.deprecated",
          "warnings.deprecated",
          "typing.type_check_only",
          "typing.no_type_check",
          "functools.wraps" ->
          Set.of(TRANSPARENT);
      default -> Set.of();
    };
  }

  /** The property that a method replaces an accessor of, as {@code @Base.size.setter} names it. */
  public static Optional<Symbol> extendedProperty(Site site, Stmt.FunctionDef method) {
    return method.decorators().stream()
        .flatMap(
            one ->
                one instanceof Expr.Attribute accessor
                        && accessor.value() instanceof Expr.Attribute
                        && Set.of("getter", "setter", "deleter").contains(accessor.attr())
                    ? site.resolve(accessor.value()).stream()
                    : Stream.empty())
        .findFirst();
  }
}
