package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Describes a class that is made inside a function, and so has no name, by its public members. */
record LocalClasses(Evidence evidence, Function<Slot.OfParameter, Type> parameters) {
  private static final Set<String> MEMBERS_OF_ANY_CLASS =
      Set.of("__init__", "__new__", "__eq__", "__ne__", "__hash__", "__repr__", "__str__");

  Type describe(Type type) {
    return type.transform(part -> part instanceof Type.Opaque opaque ? protocol(opaque) : part);
  }

  private Type protocol(Type.Opaque opaque) {
    String dottedName = opaque.dottedName();
    List<Routine> methods = evidence.codebase().definedIn(dottedName);
    if (methods.isEmpty()) {
      return opaque;
    }
    List<Type.Protocol.Member> members = attributesOf(dottedName);
    for (Routine method : methods) {
      if (!method.parameters().isEmpty()) {
        members.add(member(method));
      }
    }
    Set<String> seen = new HashSet<>();
    members.removeIf(member -> !isWorthListing(member.name()) || !seen.add(member.name()));
    String simpleName = dottedName.substring(dottedName.lastIndexOf('.') + 1);
    return members.isEmpty() ? opaque : new Type.Protocol(simpleName, members);
  }

  private List<Type.Protocol.Member> attributesOf(String dottedName) {
    List<Type.Protocol.Member> members = new ArrayList<>();
    for (var seen : evidence.observations().variables().attributesOf(dottedName).entrySet()) {
      Type type = evidence.algebra().join(seen.getValue());
      members.add(new Type.Protocol.Member(seen.getKey(), Type.Protocol.Kind.SETTABLE, type));
    }
    return members;
  }

  private Type.Protocol.Member member(Routine method) {
    Type result = evidence.algebra().plain(evidence.resultOf(method));
    if (method.header().isGetter()) {
      return new Type.Protocol.Member(method.name(), Type.Protocol.Kind.READ_ONLY, result);
    }

    Signature signature =
        method.signature(
            1, position -> parameters.apply(new Slot.OfParameter(method, position)), result);
    return new Type.Protocol.Member(
        method.name(), Type.Protocol.Kind.METHOD, new Type.Callable(signature));
  }

  private static boolean isWorthListing(String name) {
    return !Definition.isPrivate(name) && !MEMBERS_OF_ANY_CLASS.contains(name);
  }
}
