package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names that a module or a class has, although no statement of its body declares them. */
final class UndeclaredNames {
  private UndeclaredNames() {}

  /** Those that {@code __all__} lists, that functions assign, and that the run made. */
  static List<Definition.Variable> ofModule(Namespace place, Set<String> starNames) {
    ModuleScope module = place.module();
    Set<String> names =
        new LinkedHashSet<>(place.program().names().exports().all(module).orElse(Set.of()));
    module
        .parsed()
        .walk(
            node -> {
              if (node instanceof Stmt.Global global) {
                names.addAll(global.names());
              }
            });
    names.addAll(madeByRun(place));
    names.removeIf(
        name ->
            starNames.contains(name)
                || place
                    .program()
                    .module(ModuleNames.child(module.file().name(), name))
                    .isPresent());
    return variables(place, names);
  }

  /**
   * Its slots, the attributes that its code sets on other objects than self, and those made later.
   */
  static List<Definition.Variable> ofClass(Namespace place, ClassInfo type, Stmt.ClassDef node) {
    Set<String> names = new LinkedHashSet<>();
    if (type.ownMember("__slots__").map(Symbol::declaration).orElse(null)
        instanceof Declaration.OfVariable slots) {
      Constants.items(slots.value())
          .orElse(List.of())
          .forEach(slot -> Constants.text(slot).ifPresent(names::add));
    }
    Set<String> mentioned = new HashSet<>();
    node.walk(part -> mention(part).ifPresent(mentioned::add));
    boolean setsAny = mentioned.contains("setattr") || mentioned.contains("__dict__");
    place.run().attributes(type.name()).stream()
        .filter(name -> setsAny || mentioned.contains(name))
        .forEach(names::add);
    names.addAll(madeByRun(place));
    names.removeIf(name -> name.startsWith("_") || isInherited(type, name));
    return variables(place, names);
  }

  private static boolean isInherited(ClassInfo type, String name) {
    return type.mro().stream()
        .anyMatch(
            ancestor ->
                ancestor.ownMember(name).isPresent()
                    || ancestor.ownFields().stream().anyMatch(field -> field.name().equals(name)));
  }

  private static Optional<String> mention(Node node) {
    if (node instanceof Expr.Attribute attribute
        && (attribute.ctx() == Expr.Context.STORE || attribute.attr().equals("__dict__"))) {
      return Optional.of(attribute.attr());
    } else if (node instanceof Expr.Name name && name.id().equals("setattr")) {
      return Optional.of(name.id());
    }
    return node instanceof Expr.Constant constant ? Constants.text(constant) : Optional.empty();
  }

  /** Whether a decorator or a metaclass, which may be another module's, can add to the class. */
  private static boolean isReshaped(Namespace place) {
    return place.scope() instanceof ClassScope body
        && (!body.node().decorators().isEmpty()
            || !place.owner().orElseThrow().metaclass().equals(Types.TYPE));
  }

  private static List<String> madeByRun(Namespace place) {
    return place.run().namespace(place.scope().name().qualname()).entrySet().stream()
        .filter(entry -> !entry.getKey().startsWith("_"))
        .filter(entry -> entry.getValue().stream().noneMatch(Shape.Module.class::isInstance))
        .map(Map.Entry::getKey)
        .filter(name -> place.scope().symbol(name).isEmpty())
        .filter(name -> isReshaped(place) || place.run().mayBind(name))
        .toList();
  }

  private static List<Definition.Variable> variables(Namespace place, Set<String> names) {
    return names.stream()
        .filter(name -> NameBindings.isDeclarable(name) && place.scope().symbol(name).isEmpty())
        .map(new VariableDefinitions(place)::undeclared)
        .toList();
  }
}
