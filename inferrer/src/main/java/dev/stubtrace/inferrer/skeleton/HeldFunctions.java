package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Gives a signature to a name that held a function in the run, although no {@code def} stands under
 * it: a bound method, a {@code partial}, a closure, or a method that was attached to its class.
 */
public record HeldFunctions(Namespace place) {
  /** The variable as a function, unless it is annotated or may be given another. */
  Optional<Definition> insteadOf(Definition.Variable variable) {
    List<Shape> held = place.held(variable.name());
    QualifiedName name = place.qualified(variable.name());
    if (variable.annotation().written() != null || held.isEmpty()) {
      return Optional.empty();
    }
    // In a class it takes the instance first, which an attribute of a callable type would not.
    boolean isMethod = place.isClass() && held.stream().allMatch(HeldFunctions::isMethod);
    if (!isMethod && !isFixed(variable.name())) {
      return Optional.empty();
    }
    Shape function =
        place
            .recorded()
            .onlyValue(name.qualname(), RecordedInterface.WRAPPED)
            .filter(unused -> held.get(0).isFunction())
            .orElse(held.get(0));
    Optional<Definition.Function> exact =
        of(name, function).filter(found -> held.size() == 1 && !takesAnything(found));
    if (exact.isEmpty() && isMethod) {
      return Optional.of(
          Definition.Function.of(variable.name(), List.of(), asMethod(variable.annotation())));
    }
    return exact.map(Definition.class::cast);
  }

  /**
   * The value of a name of any scope, with the receiver that it has there. Empty for what is no
   * known function.
   */
  public Optional<Definition.Function> of(QualifiedName name, Shape value) {
    if (!name.qualname().contains(".")) {
      return plain(name, value);
    } else if (value instanceof Shape.Container wrapper
        && wrapper.type().module().equals("builtins")
        && wrapper.parts().size() == 1) {
      return plain(name, wrapper.parts().get(0))
          .flatMap(found -> wrappedIn(wrapper.type().qualname(), found, name));
    }
    return binds(value)
        ? plain(name, value).flatMap(found -> withReceiver(found, "self", name))
        : plain(name, value).flatMap(found -> wrappedIn("staticmethod", found, name));
  }

  /** Empty unless the builtin makes a method or a property of the function. */
  private static Optional<Definition.Function> wrappedIn(
      String builtin, Definition.Function function, QualifiedName name) {
    Optional<Definition.Function> wrapped =
        switch (builtin) {
          case "staticmethod" -> Optional.of(function);
          case "classmethod" -> withReceiver(function, "cls", name);
          case "property" ->
              withReceiver(function, "self", name)
                  .filter(found -> found.headers().size() == 1)
                  .filter(found -> found.headers().get(0).parameters().size() == 1);
          default -> Optional.empty();
        };
    return wrapped.map(found -> found.withDecorators(List.of(Term.reference("builtins", builtin))));
  }

  /**
   * Whether it has no parameters but a receiver and {@code *args} or {@code **kwargs}, as wrappers
   * do.
   */
  private static boolean takesAnything(Definition.Function function) {
    List<Header.Slot> slots = function.headers().get(0).parameters();
    return slots.stream().anyMatch(Header.Slot::isVariadic)
        && slots.stream().allMatch(slot -> slot.isVariadic() || slot.annotation() == null);
  }

  private boolean isFixed(String name) {
    return place.scope().symbol(name).stream().allMatch(one -> one.declarations().size() == 1)
        && !place.isRebound(name);
  }

  private static boolean isMethod(Shape value) {
    return (binds(value) && !(value instanceof Shape.ForeignFunction))
        || value
            .instanceClass()
            .map(ClassRef::fullName)
            .orElse("")
            .equals("functools.partialmethod");
  }

  private static boolean binds(Shape value) {
    return value instanceof Shape.Generated
        || (value instanceof Shape.Partial partial && partial.isMethod())
        || (value instanceof Shape.Function function && !function.bound())
        || (value instanceof Shape.ForeignFunction foreign && !foreign.bound());
  }

  /** The signatures that a caller of the value itself sees. */
  private Optional<Definition.Function> plain(QualifiedName name, Shape value) {
    if (value instanceof Shape.Function function) {
      return place
          .run()
          .locate(function.function())
          .map(found -> borrowed(name, found.module(), found.node()))
          .flatMap(SuppliedArguments.receiverIf(function.bound())::removeFrom);
    } else if (value instanceof Shape.ForeignFunction function) {
      return ofLibrary(name, function)
          .flatMap(SuppliedArguments.receiverIf(function.bound())::removeFrom);
    } else if (value instanceof Shape.Partial partial) {
      return plain(name, partial.function()).flatMap(SuppliedArguments.of(partial)::removeFrom);
    } else if (value instanceof Shape.Generated generated) {
      List<Header.Slot> slots =
          generated.parameters().stream()
              .map(one -> Accessors.generated(one, Annotation.UNKNOWN))
              .toList();
      Annotation result =
          name.simpleName().equals("__init__") ? Accessors.NOTHING : Annotation.UNKNOWN;
      return Optional.of(
          Definition.Function.of(name.simpleName(), List.of(), new Header(slots, result)));
    }
    return Optional.empty();
  }

  /** Only a library's source shows that the function is no builtin, and has no overloads. */
  private Optional<Definition.Function> ofLibrary(
      QualifiedName name, Shape.ForeignFunction function) {
    return Optional.of(function)
        .filter(one -> ModuleNames.isValid(one.module()))
        .flatMap(one -> place.program().symbol(new QualifiedName(one.module(), one.qualname())))
        .filter(symbol -> !symbol.scope().module().isStub() && symbol.declarations().size() == 1)
        .map(
            symbol ->
                symbol.declaration() instanceof Declaration.OfFunction found
                    ? borrowed(name, symbol.scope().module(), found.node())
                    : null);
  }

  /** A function of some module as if it had no decorators, under a name of any scope. */
  public Definition.Function borrowed(QualifiedName name, ModuleScope home, Node function) {
    Definition.Function defined =
        new FunctionDefinitions(place.in(home).lending(name))
            .define(name.simpleName(), function, List.of(), true);
    String scope = home.name() + "." + place.program().outlineOf(home).of(function).qualname();
    // The variables of its class, or of a function around it, have been given their values.
    UnaryOperator<Type> closed =
        type ->
            type.transform(
                part ->
                    part instanceof Type.Variable variable && !variable.scope().equals(scope)
                        ? Types.UNKNOWN
                        : part);
    return defined
        .copiedTo(name.simpleName())
        .mapHeaders(header -> header.map(one -> one.map(closed)));
  }

  /** Empty where it has no place for one. */
  private static Optional<Definition.Function> withReceiver(
      Definition.Function function, String receiver, QualifiedName name) {
    Type self = new Type.Self(Types.instance(name.module(), ModuleNames.parent(name.qualname())));
    List<Header> headers = new ArrayList<>();
    for (Header header : function.headers()) {
      List<Header.Slot> slots = new ArrayList<>(header.parameters());
      if (slots.isEmpty() || slots.get(0).kind().compareTo(Kind.VAR_POSITIONAL) > 0) {
        return Optional.empty();
      }
      Type given =
          slots.get(0).isVariadic()
              ? Types.UNKNOWN
              : Objects.requireNonNull(slots.get(0).annotation()).type();
      Type instance = given instanceof Type.ClassObject object ? object.instance() : given;
      Map<Type.Variable, Type> solved =
          instance instanceof Type.Variable variable ? Map.of(variable, self) : Map.of();
      Kind kind = slots.get(0).isVariadic() ? Kind.POSITIONAL_OR_KEYWORD : slots.remove(0).kind();
      slots.add(0, new Header.Slot(receiver, kind, null, null));
      headers.add(
          new Header(slots, header.result()).map(one -> one.map(type -> type.substitute(solved))));
    }
    return Optional.of(function.withHeaders(headers));
  }

  private static Header asMethod(Annotation callable) {
    List<Signature> signatures = callable.type().signatures();
    List<Parameter> parameters =
        signatures.size() == 1 ? signatures.get(0).parameters() : List.of();
    if (parameters.isEmpty()
        || !parameters.stream().allMatch(one -> one.isPositional() && one.isRequired())) {
      return Accessors.takingAnything("self");
    }
    List<Header.Slot> slots =
        new ArrayList<>(List.of(new Header.Slot("self", Kind.POSITIONAL_ONLY, null, null)));
    for (Parameter parameter : parameters.subList(1, parameters.size())) {
      Annotation taken = callable.map(whole -> parameter.type());
      slots.add(new Header.Slot("arg" + slots.size(), Kind.POSITIONAL_ONLY, taken, null));
    }
    return new Header(slots, callable.map(whole -> signatures.get(0).result()));
  }
}
