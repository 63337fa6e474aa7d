package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The signatures with which a class is called. */
final class Constructors {
  private final Program program;
  private final Views views;

  Constructors(Program program) {
    this.program = program;
    this.views = new Views(program);
  }

  /** Makes the variables own ones of each signature; in any other type they become Unknown. */
  static Type generalized(Type type, List<Type.Variable> variables) {
    if (type.signatures().isEmpty()) {
      return type.transform(
          part ->
              part instanceof Type.Variable variable && variables.contains(variable)
                  ? Types.UNKNOWN
                  : part);
    }
    return Types.callable(
        type.signatures().stream()
            .map(
                one ->
                    one.withTypeParameters(
                        Stream.concat(variables.stream(), one.typeParameters().stream())
                            .distinct()
                            .toList()))
            .toList());
  }

  /** A generic class that has no arguments, with its parameters as arguments, to be solved. */
  Type.Instance opened(Type.Instance instance) {
    return instance.arguments().isEmpty()
        ? program.classInfo(instance.name()).map(ClassInfo::selfType).orElse(instance)
        : instance;
  }

  List<Signature> of(Type made) {
    Type bounded = views.bounded(made);
    Type.Instance nominal = views.nominal(bounded);
    ClassInfo info = program.classInfo(nominal.name()).orElse(null);
    if (info == null
        || bounded.isDynamic()
        || bounded instanceof Type.Union
        || (made instanceof Type.Bounded && nominal.equals(Types.OBJECT))) {
      return List.of(Signature.gradual(made));
    } else if (info.isEnum() && !info.name().module().equals("enum")) {
      return List.of(
          new Signature(
              List.of(
                  new Parameter("value", Parameter.Kind.POSITIONAL_OR_KEYWORD, Types.ANY, false)),
              made));
    }
    Type.Instance generic = opened(nominal);
    Type result = made instanceof Type.Instance ? generic : made;
    List<Signature> signatures = declared(info, generic, result);
    return generic.equals(nominal)
        ? signatures
        : generalized(Types.callable(signatures), generic.variables()).signatures();
  }

  /** Of {@code __new__} and {@code __init__}, the one that says more. */
  private List<Signature> declared(ClassInfo info, Type.Instance instance, Type result) {
    Members.Found allocator =
        program.members.find(instance, "__new__").filter(Constructors::isOwn).orElse(null);
    Members.Found initializer =
        program.members.find(instance, "__init__").filter(Constructors::isOwn).orElse(null);
    List<Signature> signatures = List.of();
    if (initializer != null
        && (allocator == null || prefersInitializer(info, initializer, allocator))) {
      signatures =
          initializer.definition().type().substituteSelf(result).signatures().stream()
              .map(one -> initializing(one, info, instance, result))
              .toList();
    } else if (allocator != null) {
      Type method = allocator.definition().type().substituteSelf(result);
      signatures =
          new Receivers(program)
              .bind(method, Types.classObject(result)).signatures().stream()
                  .map(one -> allocating(one, info, result))
                  .toList();
    } else if (!info.hasUnknownAncestor()) {
      return List.of(new Signature(List.of(), result));
    }
    return signatures.isEmpty() ? List.of(Signature.gradual(result)) : signatures;
  }

  private static boolean isOwn(Members.Found found) {
    return !found.owner().name().equals(Types.OBJECT.name());
  }

  private static boolean prefersInitializer(
      ClassInfo info, Members.Found initializer, Members.Found allocator) {
    int order = info.mro().indexOf(initializer.owner()) - info.mro().indexOf(allocator.owner());
    if (order == 0) {
      return !takesAnything(initializer) && !makesSomethingElse(allocator);
    }
    return order < 0 || (takesAnything(allocator) && !takesAnything(initializer));
  }

  private static boolean takesAnything(Members.Found method) {
    return method.definition().type() instanceof Type.Callable only
        && only.signature().isGradual()
        && only.signature().fixedParameters().size() <= 1;
  }

  private static boolean makesSomethingElse(Members.Found allocator) {
    return allocator.definition().type().signatures().stream()
        .map(Signature::result)
        .anyMatch(
            result -> result instanceof Type.Instance instance && !instance.arguments().isEmpty());
  }

  /**
   * A {@code __new__} that names a base class as its result still makes the class that is called.
   */
  private static Signature allocating(Signature signature, ClassInfo info, Type result) {
    boolean isVague =
        signature.result().isDynamic()
            || (signature.result() instanceof Type.Instance named
                && !named.name().equals(info.name())
                && info.derivesFrom(named.name()));
    return isVague ? signature.withResult(result) : signature;
  }

  /** An annotation on {@code self}, such as {@code dict[str, V]}, fixes the class's arguments. */
  private static Signature initializing(
      Signature signature, ClassInfo info, Type.Instance instance, Type result) {
    Signature bound = Receivers.withoutReceiver(signature).withResult(result);
    if (signature.parameters().isEmpty()
        || !(signature.parameters().get(0).type() instanceof Type.Instance receiver)
        || receiver.equals(result)) {
      return bound;
    }
    Map<Type.Variable, Type> fixed = new HashMap<>();
    List<Type> arguments =
        info.asAncestor(instance, receiver.name()).map(Type.Instance::arguments).orElse(List.of());
    for (int i = 0; i < Math.min(arguments.size(), receiver.arguments().size()); i++) {
      if (arguments.get(i) instanceof Type.Variable parameter) {
        fixed.put(parameter, receiver.argument(i));
      }
    }
    return bound.withResult(result.substitute(fixed));
  }
}
