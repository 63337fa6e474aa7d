package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.evidence.ObservedVariables;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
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
  private final Place place;
  private final Map<String, Member> members = new LinkedHashMap<>();

  UsedMembers(Type type, Place place) {
    this.type = type;
    this.place = place;
    for (Use use : place.demandingUses()) {
      use.need().member().ifPresent(name -> members.computeIfAbsent(name, this::member));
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
    for (Type one : place.program().expand(declared).alternatives()) {
      Optional<ClassInfo> protocol = place.classes().infoOf(one).filter(ClassInfo::isProtocol);
      if (protocol.isPresent()) {
        place.program().protocolMembers(protocol.get()).forEach(name -> addDeclared(one, name));
        return true;
      }
    }
    return false;
  }

  private void addDeclared(Type protocol, String name) {
    var declared = place.program().member(protocol, name);
    if (declared.isPresent()) {
      Kind kind = declared.get().kind().isMethod() ? Kind.METHOD : Kind.READ_ONLY;
      members.putIfAbsent(name, new Member(name, kind, declared.get().type()));
    }
  }

  private Member member(String name) {
    List<Need.Invocation> calls = place.callsOf(name);
    return calls.isEmpty() ? attribute(name) : method(name, calls);
  }

  private Member method(String name, List<Need.Invocation> calls) {
    Type result =
        calls.stream().allMatch(Need.Invocation::isDiscarded)
            ? Types.OBJECT
            : place.resolve(Types.union(calls.stream().map(Need.Invocation::result).toList()));
    Signature signature = CallShapes.signatureOf(calls, result, place);
    return new Member(name, Kind.METHOD, new Type.Callable(signature));
  }

  private Member attribute(String name) {
    List<Type> written =
        place.needs(Need.Write.class).stream()
            .filter(write -> write.name().equals(name))
            .map(Need.Write::type)
            .toList();
    Kind kind = written.isEmpty() ? Kind.READ_ONLY : Kind.SETTABLE;
    return new Member(name, kind, place.resolve(Types.union(read(name), Types.union(written))));
  }

  /** What the source reads, and what the run showed in classes that the source cannot name. */
  private Type read(String name) {
    List<Type> types = new ArrayList<>();
    for (Need.Read read : place.needs(Need.Read.class)) {
      if (read.name().equals(name)) {
        types.add(read.type());
      }
    }
    ObservedVariables observed = place.evidence().observations().variables();
    for (Type one : type.alternatives()) {
      if (one instanceof Type.Opaque opaque) {
        types.addAll(observed.attributesOf(opaque.dottedName()).getOrDefault(name, Set.of()));
      }
    }
    return Types.union(types);
  }
}
