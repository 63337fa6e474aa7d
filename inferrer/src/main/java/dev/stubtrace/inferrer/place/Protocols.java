package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Describes unrelated classes by the members that the body uses. */
final class Protocols implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    List<Type> classes = Gaps.informative(type);
    boolean areUnrelated =
        classes.stream().anyMatch(one -> Opaque.is(one) && !one.equals(Opaque.BARE_OBJECT))
            || (classes.stream().anyMatch(one -> isSpecific(one, place))
                && Gaps.informative(place.algebra().bases().collapse(type)).size() > 1);
    if (!areUnrelated) {
      return Optional.empty();
    }
    return of(Types.union(classes), place)
        .flatMap(
            protocol ->
                Revision.of(
                    Gaps.keepingNone(type, protocol),
                    "protocol",
                    "unrelated classes came, and only these members are used"));
  }

  /** Empty where the uses ask for more than members, or where some class lacks one. */
  Optional<Type> of(Type type, Place place) {
    boolean hasOpaque = type.contains(Opaque::is);
    if (place.isDispatchedOn() || (place.escapes() && !hasOpaque)) {
      return Optional.empty();
    }
    Map<String, Type.Protocol.Member> members = usedMembers(type, place);
    List<Type> expected =
        place.needs(Need.Expected.class).stream().map(Need.Expected::type).distinct().toList();
    if (members.isEmpty() && expected.size() == 1) {
      return Optional.of(expected.get(0)).filter(declared -> fitsAll(type, declared, place));
    } else if (!expected.stream().allMatch(declared -> addMembersOf(declared, members, place))
        || members.isEmpty()) {
      return Optional.empty();
    }
    boolean allHaveThem =
        type.alternatives().stream()
            .allMatch(
                one ->
                    Opaque.is(one)
                        || members.keySet().stream()
                            .allMatch(name -> place.program().member(one, name).isPresent()));
    Type.Protocol protocol =
        new Type.Protocol(nameFor(members.keySet(), place), List.copyOf(members.values()));
    return allHaveThem
        ? new StandardProtocols(place.program())
            .matching(protocol)
            .filter(standard -> fitsAll(type, standard, place))
            .or(() -> Optional.of(protocol))
        : Optional.empty();
  }

  /** Builtins that share a member, as {@code str} and {@code bytes} do, read better as a union. */
  private static boolean isSpecific(Type type, Place place) {
    return type instanceof Type.Instance instance
        && !Set.of("builtins", "typing", "collections").contains(instance.name().module())
        && place.algebra().classes().infoOf(type).isPresent();
  }

  private static boolean fitsAll(Type type, Type declared, Place place) {
    return type.alternatives().stream()
        .allMatch(one -> Opaque.is(one) || place.program().isAssignable(one, declared));
  }

  private static Map<String, Type.Protocol.Member> usedMembers(Type type, Place place) {
    Map<String, Type.Protocol.Member> members = new LinkedHashMap<>();
    place.uses().stream()
        .filter(Demands::isDemanding)
        .flatMap(use -> use.need().member().stream())
        .forEach(name -> members.computeIfAbsent(name, key -> member(name, type, place)));
    return members;
  }

  private static Type.Protocol.Member member(String name, Type type, Place place) {
    List<Need.Invocation> calls = place.callsOf(name);
    if (!calls.isEmpty()) {
      Type result =
          calls.stream().allMatch(Need.Invocation::isDiscarded)
              ? Types.OBJECT
              : place.resolve(Types.union(calls.stream().map(Need.Invocation::result).toList()));
      return new Type.Protocol.Member(
          name,
          Type.Protocol.Kind.METHOD,
          new Type.Callable(CallShapes.signatureOf(calls, result, place)));
    }
    List<Type> read = new ArrayList<>();
    place.needs(Need.Read.class).stream()
        .filter(need -> need.name().equals(name))
        .forEach(need -> read.add(need.type()));
    for (Type one : type.alternatives()) {
      if (one instanceof Type.Protocol opaque) {
        read.addAll(
            place
                .evidence()
                .observations()
                .variables()
                .attributesOf(opaque.nameHint())
                .getOrDefault(name, Set.of()));
      }
    }
    List<Type> written =
        place.needs(Need.Write.class).stream()
            .filter(need -> need.name().equals(name))
            .map(Need.Write::type)
            .toList();
    Type.Protocol.Kind kind =
        written.isEmpty() ? Type.Protocol.Kind.READ_ONLY : Type.Protocol.Kind.SETTABLE;
    return new Type.Protocol.Member(
        name, kind, place.resolve(Types.union(Types.union(read), Types.union(written))));
  }

  /** False unless the declared type is a protocol itself. */
  private static boolean addMembersOf(
      Type declared, Map<String, Type.Protocol.Member> members, Place place) {
    Program program = place.program();
    Optional<Type> protocol =
        program.expand(declared).alternatives().stream()
            .filter(
                one ->
                    place.algebra().classes().infoOf(one).filter(ClassInfo::isProtocol).isPresent())
            .findFirst();
    protocol.ifPresent(
        found -> {
          for (String name :
              program.protocolMembers(place.algebra().classes().infoOf(found).orElseThrow())) {
            program
                .member(found, name)
                .ifPresent(
                    member ->
                        members.putIfAbsent(
                            name,
                            new Type.Protocol.Member(
                                name,
                                member.kind().isMethod()
                                    ? Type.Protocol.Kind.METHOD
                                    : Type.Protocol.Kind.READ_ONLY,
                                member.type())));
          }
        });
    return protocol.isPresent();
  }

  private static String nameFor(Set<String> members, Place place) {
    return members.size() > 2
        ? place.nameHint() + "Like"
        : "Supports" + members.stream().map(Hints::camelCase).collect(Collectors.joining("And"));
  }
}
