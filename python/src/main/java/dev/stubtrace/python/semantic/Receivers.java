package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Binds definitions to what they are reached through, as Python's descriptors do. */
final class Receivers {
  private static final int MAX_NESTING = 3;

  /** A receiver's annotation may be a protocol that asks for the very method being bound. */
  private static final ThreadLocal<int[]> NESTING = ThreadLocal.withInitial(() -> new int[1]);

  private final Program program;

  Receivers(Program program) {
    this.program = program;
  }

  Member throughInstance(Members.Found found, Type receiver) {
    Type self = receiver instanceof Type.Tuple ? receiver : Types.widenLiterals(receiver);
    SymbolType definition = withSelf(found, self);
    Type type =
        switch (definition.kind()) {
          case FUNCTION -> bind(definition.type(), self);
          case CLASS_METHOD -> bind(definition.type(), Types.classObject(self));
          case PROPERTY ->
              bind(definition.type(), self).signatures().stream()
                  .map(Signature::result)
                  .findFirst()
                  .orElse(Types.UNKNOWN);
          case VARIABLE, CLASS_VARIABLE -> described(definition.type(), self, self);
          case STATIC_METHOD, OTHER -> definition.type();
        };
    boolean isDescriptor = definition.kind().isVariable() && !type.equals(definition.type());
    return new Member(
        definition.kind(),
        type,
        isDescriptor ? type : definition.assignedType(),
        found.owner(),
        found.symbol());
  }

  Member throughClass(Members.Found found, Type instance) {
    SymbolType definition = withSelf(found, instance);
    Type type =
        switch (definition.kind()) {
          case CLASS_METHOD -> bind(definition.type(), Types.classObject(instance));
          case PROPERTY -> Types.builtin("property");
          case VARIABLE, CLASS_VARIABLE -> described(definition.type(), Types.NONE, instance);
          case FUNCTION, STATIC_METHOD, OTHER -> definition.type();
        };
    return new Member(
        definition.kind(), type, definition.assignedType(), found.owner(), found.symbol());
  }

  /** In {@code list[Self]}, the Self of the items is not that of the list's methods. */
  private static SymbolType withSelf(Members.Found found, Type self) {
    if (self instanceof Type.Self || !self.contains(Type.Self.class::isInstance)) {
      return found.definition().map(type -> type.substituteSelf(self));
    }
    return found
        .definition()
        .map(
            type ->
                type.transform(
                    part ->
                        part instanceof Type.Self own
                                && own.owner().name().equals(found.owner().name())
                            ? self
                            : part));
  }

  /** Drops the first parameter, and the overloads that are for other receivers. */
  Type bind(Type function, Type receiver) {
    List<Signature> signatures = function.signatures();
    List<Signature> fitting = new ArrayList<>();
    signatures.forEach(signature -> bind(signature, receiver).ifPresent(fitting::add));
    if (fitting.isEmpty()) {
      signatures.forEach(signature -> fitting.add(withoutReceiver(signature)));
    }
    return fitting.isEmpty() ? function : Types.callable(fitting);
  }

  static Signature withoutReceiver(Signature signature) {
    List<Parameter> parameters = signature.parameters();
    return parameters.isEmpty() || !parameters.get(0).isPositional()
        ? signature
        : signature.withParameters(parameters.subList(1, parameters.size()));
  }

  private Optional<Signature> bind(Signature signature, Type receiver) {
    Signature rest = withoutReceiver(signature);
    Type declared =
        rest.parameters().size() == signature.parameters().size()
            ? receiver
            : signature.parameters().get(0).type();
    if (declared.equals(receiver) || declared.isDynamic()) {
      return Optional.of(rest);
    }
    List<Type.Variable> own =
        declared.variables().stream().filter(signature.typeParameters()::contains).toList();
    return nested(
        () -> program.solve(receiver, declared, own).map(rest::substitute), Optional.of(rest));
  }

  /** What a variable's {@code __get__} gives, if its class has one. */
  private Type described(Type value, Type instance, Type owner) {
    if (!(program.expand(value) instanceof Type.Instance descriptor)
        || descriptor.equals(Views.FUNCTION)
        || program.classInfo(descriptor.name()).flatMap(info -> info.lookUp("__get__")).isEmpty()) {
      return value;
    }
    List<Argument> arguments =
        List.of(Argument.positional(instance), Argument.positional(Types.classObject(owner)));
    return nested(
        () ->
            program
                .callMethod(descriptor, "__get__", arguments)
                .success()
                .map(CallResult.Success::result)
                .orElse(value),
        value);
  }

  private static <T> T nested(Supplier<T> step, T otherwise) {
    int[] depth = NESTING.get();
    depth[0]++;
    try {
      return depth[0] > MAX_NESTING ? otherwise : step.get();
    } finally {
      depth[0]--;
    }
  }
}
