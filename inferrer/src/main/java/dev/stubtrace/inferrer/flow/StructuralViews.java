package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shows an instance of one of the project's classes to typeshed's protocols. The program model sees
 * no types on its methods, so {@code list(bag)} would not know what {@code bag} holds.
 */
record StructuralViews(Frame frame) {
  /** The special methods from whose result a standard protocol takes its type argument. */
  private static final List<String> PRODUCERS =
      List.of(
          "__iter__",
          "__next__",
          "__reversed__",
          "__getitem__",
          "__len__",
          "__aiter__",
          "__anext__",
          "__await__",
          "__abs__",
          "__round__",
          "__divmod__",
          "__enter__",
          "__aenter__",
          "__fspath__");

  /** A protocol of those methods, or the type itself if it has none. */
  Type of(Type type) {
    Type instance = Probe.boundOf(type);
    List<Type.Protocol.Member> members = new ArrayList<>();
    for (String name : PRODUCERS) {
      Optional<Routine> method = frame.routineCalls.method(instance, name);
      if (method.isPresent()) {
        Type function = new Type.Callable(Signature.gradual(resultOf(method.get(), instance)));
        members.add(new Type.Protocol.Member(name, Type.Protocol.Kind.METHOD, function));
      }
    }
    return members.isEmpty() ? type : new Type.Protocol("", members);
  }

  private Type resultOf(Routine method, Type instance) {
    return method.name().equals("__iter__")
        ? Types.typing("Iterator", frame.containers.itemOf(instance, false))
        : frame.routineCalls.call(method, instance, List.of());
  }
}
