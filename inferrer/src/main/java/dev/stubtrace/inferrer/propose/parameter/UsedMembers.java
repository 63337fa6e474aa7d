package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.observation.ObservedVariables;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Type.Protocol.Kind;
import dev.stubtrace.python.type.Type.Protocol.Member;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the members that a protocol needs to serve one place, in the order of their use. */
final class UsedMembers {
  private final Type type;
  private final Bounds bounds;
  private final Map<String, Member> members = new LinkedHashMap<>();

  UsedMembers(Type type, Bounds bounds) {
    this.type = type;
    this.bounds = bounds;
    for (Use use : bounds.restrictingUses()) {
      use.constraint().member().ifPresent(name -> members.computeIfAbsent(name, this::member));
    }
  }

  Set<String> names() {
    return members.keySet();
  }

  List<Member> all() {
    return List.copyOf(members.values());
  }

  /** Adds those of a declared type that the value goes to. False unless that is a protocol. */
  boolean addThoseOf(Type declared) {
    for (Type one : bounds.program().expand(declared).alternatives()) {
      Optional<ClassInfo> protocol = bounds.classes().infoOf(one).filter(ClassInfo::isProtocol);
      if (protocol.isPresent()) {
        bounds.program().protocolMembers(protocol.get()).forEach(name -> addDeclared(one, name));
        return true;
      }
    }
    return false;
  }

  private void addDeclared(Type protocol, String name) {
    var declared = bounds.program().member(protocol, name);
    if (declared.isPresent()) {
      Kind kind = declared.get().kind().isMethod() ? Kind.METHOD : Kind.READ_ONLY;
      members.putIfAbsent(name, new Member(name, kind, declared.get().type()));
    }
  }

  private Member member(String name) {
    List<Constraint.Invocation> calls = bounds.callsOf(name);
    return calls.isEmpty() ? attribute(name) : method(name, calls);
  }

  private Member method(String name, List<Constraint.Invocation> calls) {
    Type result =
        calls.stream().allMatch(Constraint.Invocation::isDiscarded)
            ? Types.OBJECT
            : bounds.resolve(
                Types.union(calls.stream().map(Constraint.Invocation::result).toList()));
    Signature signature = CallShapes.signatureOf(calls, result, bounds);
    return new Member(name, Kind.METHOD, new Type.Callable(signature));
  }

  private Member attribute(String name) {
    List<Type> written =
        bounds.constraints(Constraint.Write.class).stream()
            .filter(write -> write.name().equals(name))
            .map(Constraint.Write::type)
            .toList();
    Kind kind = written.isEmpty() ? Kind.READ_ONLY : Kind.SETTABLE;
    return new Member(name, kind, bounds.resolve(Types.union(read(name), Types.union(written))));
  }

  /** What the source reads, and what the run showed in classes that the source cannot name. */
  private Type read(String name) {
    List<Type> types = new ArrayList<>();
    for (Constraint.Read read : bounds.constraints(Constraint.Read.class)) {
      if (read.name().equals(name)) {
        types.add(read.type());
      }
    }
    ObservedVariables observed = bounds.evidence().observations().variables();
    for (Type one : type.alternatives()) {
      if (one instanceof Type.Opaque opaque) {
        types.addAll(observed.attributesOf(opaque.dottedName()).getOrDefault(name, Set.of()));
      }
    }
    return Types.union(types);
  }
}
