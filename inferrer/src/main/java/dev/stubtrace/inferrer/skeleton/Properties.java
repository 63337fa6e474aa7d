package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers the accessors of a property, of which a subclass may replace some:
 * {@code @Base.size.setter}.
 */
record Properties(Namespace place) {
  private enum Role {
    GETTER,
    SETTER,
    DELETER
  }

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
    if (extended.isEmpty() && own.stream().allMatch(node -> roleOf(node) == Role.GETTER)) {
      return Optional.empty();
    }
    Map<Role, Definition.Function> accessors = new EnumMap<>(Role.class);
    for (Definition inherited : extended.map(place::definitionsOf).orElse(List.of())) {
      if (inherited instanceof Definition.Function accessor) {
        accessors.put(roleOf(accessor), accessor.copiedTo(name));
      }
    }
    own.forEach(node -> accessors.put(roleOf(node), functions.define(node, false)));
    accessors.computeIfPresent(
        Role.GETTER,
        (role, getter) -> getter.withDecorators(Decorators.asProperty(getter.decorators())));
    List<Definition> all = new ArrayList<>(accessors.values());
    if (!accessors.containsKey(Role.GETTER)) {
      List<Annotation> types = all.get(0).annotations();
      all.add(0, Accessors.readOnly(name, types.size() == 2 ? types.get(0) : Annotation.UNKNOWN));
    }
    return Optional.of(all);
  }

  private Role roleOf(Stmt.FunctionDef node) {
    Set<Decorator> meanings = Decorator.ofAll(place.site(), node.decorators());
    if (meanings.contains(Decorator.SETTER)) {
      return Role.SETTER;
    }
    return meanings.contains(Decorator.DELETER) ? Role.DELETER : Role.GETTER;
  }

  private static Role roleOf(Definition.Function accessor) {
    if (accessor.decorators().contains(new Term.Local(accessor.name() + ".setter"))) {
      return Role.SETTER;
    }
    return accessor.decorators().contains(new Term.Local(accessor.name() + ".deleter"))
        ? Role.DELETER
        : Role.GETTER;
  }
}
