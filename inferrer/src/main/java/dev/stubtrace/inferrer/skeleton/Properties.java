package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gathers the accessors of a property, of which a subclass may replace some:
 * {@code @Base.size.setter}.
 */
record Properties(Namespace place) {
  /** Empty where the definitions are not those of a property with several accessors. */
  Optional<List<Definition>> define(Symbol symbol) {
    String name = symbol.name().simpleName();
    FunctionDefinitions functions = new FunctionDefinitions(place);
    List<Stmt.FunctionDef> own = FunctionDefinitions.definitionsOf(symbol);
    Optional<Symbol> extended =
        own.stream()
            .flatMap(node -> Decorator.extendedProperty(place.site(), node).stream())
            .filter(
                other -> other.scope() != symbol.scope() && other.name().simpleName().equals(name))
            .findFirst();
    if (extended.isEmpty() && own.stream().allMatch(node -> roleOf(node) == Decorator.GETTER)) {
      return Optional.empty();
    }
    Map<Decorator, Definition.Function> accessors = new EnumMap<>(Decorator.class);
    for (Definition inherited : extended.map(place::definitionsOf).orElse(List.of())) {
      if (inherited instanceof Definition.Function accessor) {
        accessors.put(roleOf(accessor), accessor.copiedTo(name));
      }
    }
    own.forEach(node -> accessors.put(roleOf(node), functions.asWritten(node)));
    accessors.computeIfPresent(
        Decorator.GETTER,
        (role, getter) -> getter.withDecorators(Decorators.asProperty(getter.decorators())));
    List<Definition> all = new ArrayList<>(accessors.values());
    if (!accessors.containsKey(Decorator.GETTER)) {
      List<Annotation> types = all.get(0).annotations();
      all.add(0, Accessors.readOnly(name, types.size() == 2 ? types.get(0) : Annotation.UNKNOWN));
    }
    return Optional.of(all);
  }

  private Decorator roleOf(Stmt.FunctionDef node) {
    if (place.has(node, Decorator.SETTER)) {
      return Decorator.SETTER;
    }
    return place.has(node, Decorator.DELETER) ? Decorator.DELETER : Decorator.GETTER;
  }

  private static Decorator roleOf(Definition.Function accessor) {
    if (accessor.decorators().contains(Decorators.setterOf(accessor.name()))) {
      return Decorator.SETTER;
    }
    return accessor.decorators().contains(Decorators.deleterOf(accessor.name()))
        ? Decorator.DELETER
        : Decorator.GETTER;
  }
}
