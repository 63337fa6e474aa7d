package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.skeleton.Decorators;
import dev.stubtrace.inferrer.skeleton.HeldFunctions;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.inferrer.skeleton.RecordedBases;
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
    QualifiedName name = place.scope().name().member(function.name());
    Optional<Symbol> symbol =
        place
            .scope()
            .symbol(function.name())
            .filter(
                one ->
                    one.declarations().stream()
                            .filter(Declaration.OfFunction.class::isInstance)
                            .count()
                        == 1);
    if (node == null || symbol.isEmpty()) {
      return function;
    } else if (function.decorators().stream().anyMatch(Decorators::hasEffect)) {
      return place.isClass() || !node.decorators().stream().allMatch(this::keepsParameters)
          ? function
          : withAttributes(
                  new HeldFunctions(place).borrowed(name, place.module(), node), node, name)
              .orElse(function);
    } else if (place.run().replacements().isReplaced(symbol.get())) {
      return Definition.Variable.of(function.name(), place.inferred(name), Qualifier.NONE);
    }
    Shape value =
        place
            .recorded()
            .onlyValue(place.scope().name().qualname(), function.name())
            .orElse(Shape.UNSEEN);
    Definition.Function called =
        node.decorators().isEmpty() ? function : throughWrapper(function, name, value);
    return place.isClass() || !function.decorators().isEmpty()
        ? called
        : forwardingObject(called, value)
            .or(() -> withAttributes(called, node, name))
            .orElse(called);
  }

  /** Whether it is a decorator of the project that neither supplies an argument nor adds one. */
  private boolean keepsParameters(Expr decorator) {
    return place
        .site()
        .resolve(decorator instanceof Expr.Call call ? call.func() : decorator)
        .map(Symbol::declaration)
        .flatMap(
            one ->
                one instanceof Declaration.OfFunction own
                    ? place.inferredTypes().function(own.node())
                    : Optional.empty())
        .filter(
            found ->
                Stream.concat(
                        found.single().parameters().stream(), Stream.of(found.single().result()))
                    .noneMatch(
                        one ->
                            one.type()
                                .contains(
                                    part ->
                                        part instanceof Type.Callable callable
                                            && callable.signature().paramSpec().isPresent()
                                            && !callable.signature().fixedParameters().isEmpty())))
        .isPresent();
  }

  /**
   * A wrapper that lists its parameters may take others than the function. It shares its types with
   * all that it wraps, so those of the function come first.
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
      Optional<Annotation> inPlace =
          Optional.of(own.parameters())
              .filter(all -> all.size() == wrapper.parameters().size())
              .map(all -> all.get(slots.size()).annotation());
      slots.add(
          slot.annotation() == null
              ? slot
              : own.annotationOf(slot.name())
                  .or(() -> inPlace)
                  .map(slot::withAnnotation)
                  .orElse(slot));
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
    return value
        .instanceClass()
        .filter(unused -> place.run().replacements().passesCallsOn(value))
        .flatMap(new RecordedBases(place)::declared)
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
    List<Definition> attributes =
        place.recorded().everNamesIn(name.qualname()).stream()
            .filter(one -> !one.startsWith("_") && isAssigned(one, node))
            .<Definition>map(
                one ->
                    Definition.Variable.of(one, place.inferred(name.member(one)), Qualifier.NONE))
            .toList();
    if (attributes.isEmpty()) {
      return Optional.empty();
    }
    // A checker gives a function its name, and would miss it in a protocol.
    Definition ownName =
        Definition.Variable.of("__name__", Annotation.defined(Types.STR), Qualifier.NONE);
    return Optional.of(
        callable(
            function,
            Annotation.written(Term.typing("Protocol")),
            Stream.concat(Stream.of(ownName), attributes.stream()).toList()));
  }

  /**
   * Through the function's name, or as state by a decorator of the project. Whatever else a
   * decorator leaves on a function is a mark for itself.
   */
  private boolean isAssigned(String attribute, Stmt.FunctionDef node) {
    Stream<ModuleScope> decorators =
        node.decorators().stream()
            .flatMap(
                one ->
                    place
                        .site()
                        .resolve(one instanceof Expr.Call call ? call.func() : one)
                        .stream())
            .map(symbol -> symbol.scope().module())
            .filter(module -> module.file().origin() == ModuleFile.Origin.PROJECT);
    return place.run().storesAttribute(node.name() + "." + attribute)
        || (place.recorded().everHeld(node.name(), attribute).stream()
                .allMatch(DecoratedFunctions::isState)
            && decorators.anyMatch(module -> place.in(module).run().storesAttribute(attribute)));
  }

  private static boolean isState(Shape value) {
    return value.isFunction()
        || value
            .instanceClass()
            .filter(
                type ->
                    !(value instanceof Shape.Instance)
                        || Set.of("builtins.int", "builtins.float").contains(type.fullName()))
            .isPresent();
  }

  private Definition callable(
      Definition.Function function, Annotation base, List<Definition> attributes) {
    Definition.Function call =
        function
            .copiedTo("__call__")
            .withHeaders(
                function.headers().stream().map(DecoratedFunctions::withReceiver).toList());
    List<Definition> members = Stream.concat(attributes.stream(), Stream.of(call)).toList();
    QualifiedName helper =
        helpers.declare(
            function,
            NameHints.camelCase(function.name()),
            name -> Definition.ClassDef.of(name.qualname(), List.of(base), members));
    return Definition.Variable.of(
        function.name(), Annotation.defined(Types.instance(helper)), Qualifier.NONE);
  }

  private static Header withReceiver(Header header) {
    List<Header.Slot> slots = new ArrayList<>(header.parameters());
    boolean isTaken = namesOf(header).contains("self");
    boolean hasSlash =
        !slots.isEmpty() && slots.get(0).kind() == ParameterNode.Kind.POSITIONAL_ONLY;
    slots.add(
        0,
        new Header.Slot(
            isTaken ? "_self" : "self",
            hasSlash
                ? ParameterNode.Kind.POSITIONAL_ONLY
                : ParameterNode.Kind.POSITIONAL_OR_KEYWORD,
            null,
            null));
    return new Header(slots, header.result());
  }
}
