package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declares each Java class so that it is a valid subclass of its bases in Python, which asks more
 * than Java does.
 */
final class JavaClassStubs {
  /** A member, and the class that declares it. */
  private record Owned(Class<?> owner, JavaMember member) {}

  /**
   * @param all its members with the inherited ones, over its own type parameters
   */
  private record Declared(JavaClassStub stub, Map<String, Owned> all, Set<String> keywords) {}

  private final JavaHierarchy hierarchy;
  private final JavaSubtypes subtypes;
  private final JavaOverloads overloads;
  private final JavaSignatures signatures;
  private final Map<Class<?>, Declared> declared = new HashMap<>();

  JavaClassStubs(JavaHierarchy hierarchy, JavaSignatures signatures) {
    this.hierarchy = hierarchy;
    this.signatures = signatures;
    this.subtypes = new JavaSubtypes(hierarchy);
    this.overloads = new JavaOverloads(subtypes);
  }

  JavaClassStub of(Class<?> type) {
    return declared(type).stub();
  }

  private Declared declared(Class<?> type) {
    Declared known = declared.get(type);
    if (known == null) {
      known = declare(type);
      declared.put(type, known);
    }
    return known;
  }

  private Declared declare(Class<?> type) {
    OwnMembers own = new OwnMembers(type, hierarchy, overloads, signatures);
    Map<String, List<Owned>> inherited = inheritedBy(type);
    SortedMap<String, JavaMember> added = readable(own::read);
    SortedMap<String, JavaMember> members = new TreeMap<>();
    Map<String, Owned> all = new HashMap<>();
    Stream.concat(inherited.keySet().stream(), added.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              List<Owned> above = inherited.getOrDefault(name, List.of());
              List<JavaMember> distinct = above.stream().map(Owned::member).distinct().toList();
              JavaMember mine = added.get(name);
              JavaMember joined =
                  distinct.isEmpty()
                      ? Objects.requireNonNull(mine)
                      : mine == null && distinct.size() == 1
                          ? distinct.get(0)
                          : join(distinct, mine);
              boolean isInherited = distinct.equals(List.of(joined));
              all.put(name, isInherited ? above.get(0) : new Owned(type, joined));
              if (!isInherited || settlesAConflict(type, name, joined)) {
                members.put(name, joined.map(JavaSignatures::withoutLoneVariables));
              }
            });

    Optional<Declared> parent =
        hierarchy.basesOf(type).stream()
            .filter(base -> !base.isInterface())
            .findFirst()
            .map(this::declared);
    SortedMap<String, Type> keywords =
        type.isInterface() ? new TreeMap<>() : readable(own::settable);
    Set<String> allKeywords = new HashSet<>(parent.map(Declared::keywords).orElse(Set.of()));
    keywords.keySet().removeIf(name -> !allKeywords.add(name));
    JavaClassStub stub =
        new JavaClassStub(
            hierarchy.nameOf(type),
            JavaTypes.parametersOf(type),
            basesOf(type),
            members,
            keywords,
            parent.flatMap(one -> one.stub().keywordsName()));
    members.putAll(readable(() -> constructor(own.constructors(), stub)));
    return new Declared(stub, all, allKeywords);
  }

  /**
   * A generic signature may mention a class that is missing, which loading the member does not
   * show.
   */
  private static <V> SortedMap<String, V> readable(Supplier<SortedMap<String, V>> members) {
    try {
      return members.get();
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError missing) {
      return new TreeMap<>();
    }
  }

  private static SortedMap<String, JavaMember> constructor(
      List<Signature> signatures, JavaClassStub stub) {
    List<Parameter> keywords =
        stub
            .keywordsName()
            .map(
                name ->
                    new Parameter(
                        "properties",
                        Kind.VAR_KEYWORD,
                        new Type.Unpacked(Types.instance(name)),
                        false))
            .stream()
            .toList();
    List<Signature> whole =
        signatures.stream()
            .map(
                one ->
                    one.withParameters(
                        Stream.concat(one.parameters().stream(), keywords.stream()).toList()))
            .toList();
    return new TreeMap<>(
        whole.isEmpty() ? Map.of() : Map.of("__init__", new JavaMember.Methods(false, whole)));
  }

  /** An instance of {@code String} or {@code Integer} is taken wherever its converted value is. */
  private List<Type> basesOf(Class<?> type) {
    List<Type> bases = new ArrayList<>();
    hierarchy
        .basesOf(type)
        .forEach(
            base ->
                bases.add(
                    subtypes
                        .typesOf(type)
                        .as(base)
                        .transform(part -> isInside(part, type) ? Types.ANY : part)));
    if (type == Throwable.class) {
      bases.add(Types.builtin("BaseException"));
    } else if (JavaTypes.isConverted(type)) {
      bases.add(Types.UNKNOWN);
    }
    return bases;
  }

  /** For each name, the declarations in the bases that no other of them overrides. */
  private Map<String, List<Owned>> inheritedBy(Class<?> type) {
    Map<String, List<Owned>> inherited = new HashMap<>();
    for (Class<?> base : hierarchy.basesOf(type)) {
      Map<Type.Variable, Type> arguments =
          JavaSubtypes.bindingsOf(base, subtypes.typesOf(type).as(base));
      declared(base)
          .all()
          .forEach(
              (name, one) -> {
                List<Owned> known = inherited.computeIfAbsent(name, unused -> new ArrayList<>(1));
                if (known.stream()
                    .noneMatch(other -> hierarchy.derives(other.owner(), one.owner()))) {
                  known.removeIf(other -> hierarchy.derives(one.owner(), other.owner()));
                  known.add(
                      arguments.isEmpty()
                          ? one
                          : new Owned(
                              one.owner(),
                              one.member()
                                  .map(
                                      member ->
                                          member
                                              .substitute(arguments)
                                              .transform(JavaSignatures::absorbed))));
                }
              });
    }
    return inherited;
  }

  private JavaMember join(List<JavaMember> inherited, @Nullable JavaMember mine) {
    JavaMember first = inherited.get(0);
    // To Jython, whatever else a base has under the name hides a property.
    JavaMember own =
        mine instanceof JavaMember.Property && !(first instanceof JavaMember.Property)
            ? null
            : mine;
    List<JavaMember> all =
        Stream.concat(inherited.stream(), Stream.ofNullable(own)).distinct().toList();
    if (mine instanceof JavaMember.Nested) {
      return mine;
    } else if (all.size() == 1
        || (inherited.size() == 1
            && first instanceof JavaMember.Attribute open
            && open.type().isDynamic())) {
      return first;
    } else if (first instanceof JavaMember.Methods methods
        && all.stream()
            .allMatch(
                one ->
                    one instanceof JavaMember.Methods other
                        && other.isStatic() == methods.isStatic())) {
      return new JavaMember.Methods(
          methods.isStatic(),
          overloads.extending(
              inherited.stream().map(one -> ((JavaMember.Methods) one).signatures()).toList(),
              own instanceof JavaMember.Methods more ? more.signatures() : List.of()));
    } else if (all.stream().allMatch(JavaMember.Property.class::isInstance)) {
      return joinProperties(
          all.stream().map(JavaMember.Property.class::cast).toList(), inherited.size());
    }
    return new JavaMember.Attribute(
        inherited.stream()
            .anyMatch(
                one ->
                    one instanceof JavaMember.Nested
                        || (one instanceof JavaMember.Attribute field && field.isStatic())),
        Types.ANY);
  }

  /** The first {@code inherited} of them are the bases'. */
  private JavaMember joinProperties(List<JavaMember.Property> all, int inherited) {
    Type read =
        all.stream()
            .map(JavaMember.Property::read)
            .filter(
                one ->
                    !one.isDynamic()
                        && all.subList(0, inherited).stream()
                            .allMatch(base -> subtypes.isSubtype(one, base.read())))
            .reduce((wider, narrower) -> narrower)
            .orElse(Types.ANY);
    Type assigned =
        Types.union(all.stream().flatMap(one -> Stream.ofNullable(one.assigned())).toList());
    return new JavaMember.Property(
        read, assigned instanceof Type.Never ? null : JavaSignatures.absorbed(assigned));
  }

  /** A checker compares what the bases have under a name, unless the class declares it again. */
  private boolean settlesAConflict(Class<?> type, String name, JavaMember member) {
    return member instanceof JavaMember.Attribute
        && hierarchy.basesOf(type).stream()
                .flatMap(base -> Stream.ofNullable(declared(base).all().get(name)))
                .map(Owned::owner)
                .distinct()
                .count()
            > 1;
  }

  /** In Python, the bases of a class are read before anything inside it exists. */
  private boolean isInside(Type type, Class<?> outer) {
    return hierarchy
        .classOf(type)
        .filter(inner -> inner.getName().startsWith(outer.getName() + "$"))
        .isPresent();
  }
}
