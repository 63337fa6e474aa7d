package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.skeleton.Decorators;
import dev.stubtrace.inferrer.skeleton.HeldFunctions;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Describes what stood under the name of a {@code def}: the object or the wrapper that a decorator
 * made of it, or the function with the attributes that it was given.
 */
record DecoratedFunctions(Namespace place, HelperClasses helpers) {
  Definition define(Definition.Function function) {
    Stmt.FunctionDef node = function.node();
    QualifiedName name = place.qualified(function.name());
    Optional<Symbol> symbol =
        place.scope().symbol(function.name()).filter(DecoratedFunctions::hasOneDefinition);
    if (node == null || symbol.isEmpty()) {
      return function;
    } else if (function.decorators().stream().anyMatch(Decorators::hasEffect)) {
      if (place.isClass() || !node.decorators().stream().allMatch(this::keepsParameters)) {
        return function;
      }
      Definition.Function bare = new HeldFunctions(place).borrowed(name, place.module(), node);
      return withAttributes(bare, node, name).orElse(function);
    } else if (place.run().replacements().isReplaced(symbol.get())) {
      return place.undeclared(name);
    }
    String scope = place.scope().name().qualname();
    Shape value = place.recorded().onlyValue(scope, function.name()).orElse(Shape.UNSEEN);
    Definition.Function called =
        node.decorators().isEmpty() ? function : throughWrapper(function, name, value);
    return place.isClass() || !function.decorators().isEmpty()
        ? called
        : forwardingObject(called, value)
            .or(() -> withAttributes(called, node, name))
            .orElse(called);
  }

  private static boolean hasOneDefinition(Symbol name) {
    return name.declarations().stream().filter(Declaration.OfFunction.class::isInstance).count()
        == 1;
  }

  /** Whether it is a decorator of the project that neither supplies an argument nor adds one. */
  private boolean keepsParameters(Expr decorator) {
    InferredSignature signature = new Decorators(place).signatureOf(decorator).orElse(null);
    return signature != null
        && Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
            .noneMatch(one -> one.type().contains(DecoratedFunctions::isConcatenation));
  }

  private static boolean isConcatenation(Type type) {
    return type instanceof Type.Callable callable
        && callable.signature().paramSpec().isPresent()
        && !callable.signature().fixedParameters().isEmpty();
  }

  /**
   * A wrapper that lists its parameters may take others than the function, so the stub shows the
   * wrapper's. Their types mix the calls of all the functions that it wraps, so where the function
   * has the same parameter, its own type is used.
   */
  private Definition.Function throughWrapper(
      Definition.Function function, QualifiedName name, Shape value) {
    Header own = function.headers().get(0);
    Header wrapper =
        Optional.of(value)
            .filter(one -> one instanceof Shape.Function && function.decorators().isEmpty())
            .flatMap(one -> new HeldFunctions(place).of(name, one))
            .filter(found -> found.decorators().isEmpty())
            .map(found -> found.headers().get(0))
            .orElse(own);
    if (wrapper.parameters().stream().anyMatch(Header.Slot::isVariadic)
        || namesOf(wrapper).equals(namesOf(own))) {
      return function;
    }
    List<Header.Slot> slots = new ArrayList<>();
    for (Header.Slot slot : wrapper.parameters()) {
      Optional<Annotation> type = own.annotationOf(slot.name());
      if (type.isEmpty() && own.parameters().size() == wrapper.parameters().size()) {
        type = Optional.ofNullable(own.parameters().get(slots.size()).annotation());
      }
      slots.add(
          slot.annotation() == null || type.isEmpty() ? slot : slot.withAnnotation(type.get()));
    }
    return function.withHeaders(List.of(new Header(slots, own.result())));
  }

  private static List<String> namesOf(Header header) {
    return header.parameters().stream().map(Header.Slot::name).toList();
  }

  /**
   * An object that passes its calls on has the members of its class, and the function's signature.
   */
  private Optional<Definition> forwardingObject(Definition.Function function, Shape value) {
    return Optional.of(value)
        .filter(place.run().replacements()::passesCallsOn)
        .flatMap(place::classOf)
        .filter(
            type ->
                type.body().stream()
                    .flatMap(body -> body.symbols().stream())
                    .anyMatch(member -> !member.name().simpleName().startsWith("_")))
        .map(
            type -> callable(function, Annotation.defined(Types.instance(type.name())), List.of()));
  }

  private Optional<Definition> withAttributes(
      Definition.Function function, Stmt.FunctionDef node, QualifiedName name) {
    List<Definition> attributes = new ArrayList<>();
    place.recorded().everNamesIn(name.qualname()).stream()
        .filter(one -> !one.startsWith("_") && isAssigned(one, node))
        .forEach(one -> attributes.add(place.undeclared(name.member(one))));
    if (attributes.isEmpty()) {
      return Optional.empty();
    }
    // A checker gives a function its name, and would miss it in a protocol.
    attributes.add(0, Definition.Variable.of("__name__", Annotation.defined(Types.STR)));
    return Optional.of(callable(function, Annotation.written(Term.typing("Protocol")), attributes));
  }

  /**
   * Through the function's name, or as state by a decorator of the project. Whatever else a
   * decorator leaves on a function is a mark for itself.
   */
  private boolean isAssigned(String attribute, Stmt.FunctionDef node) {
    Stream<ModuleScope> decorators =
        node.decorators().stream()
            .flatMap(one -> new Decorators(place).resolve(one).stream())
            .map(symbol -> symbol.scope().module())
            .filter(module -> module.file().origin() == ModuleFile.Origin.PROJECT);
    return place.dynamicBindings().storesAttribute(node.name() + "." + attribute)
        || (place.recorded().everHeld(node.name(), attribute).stream()
                .allMatch(DecoratedFunctions::isState)
            && decorators.anyMatch(
                module -> place.in(module).dynamicBindings().storesAttribute(attribute)));
  }

  /** A function, a counter, or a collection such as a cache. */
  private static boolean isState(Shape value) {
    return value instanceof Shape.Instance plain
        ? Set.of("builtins.int", "builtins.float").contains(plain.type().fullName())
        : value.isFunction() || value.instanceClass().isPresent();
  }

  private Definition callable(
      Definition.Function function, Annotation base, List<Definition> attributes) {
    Definition call = function.copiedTo("__call__").mapHeaders(DecoratedFunctions::withReceiver);
    List<Definition> members = Stream.concat(attributes.stream(), Stream.of(call)).toList();
    QualifiedName helper =
        helpers.declare(
            function,
            NameHints.camelCase(function.name()),
            name -> Definition.ClassDef.of(name.qualname(), List.of(base), members));
    return Definition.Variable.of(function.name(), Annotation.defined(Types.instance(helper)));
  }

  private static Header withReceiver(Header header) {
    List<Header.Slot> slots = new ArrayList<>(header.parameters());
    Header.Slot self = Header.Slot.receiver(namesOf(header).contains("self") ? "_self" : "self");
    boolean hasSlash =
        !slots.isEmpty() && slots.get(0).kind() == ParameterNode.Kind.POSITIONAL_ONLY;
    slots.add(0, hasSlash ? self.withKind(ParameterNode.Kind.POSITIONAL_ONLY) : self);
    return new Header(slots, header.result());
  }
}
