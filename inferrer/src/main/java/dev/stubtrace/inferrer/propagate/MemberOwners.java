package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the one class that has all the members that a body uses. */
record MemberOwners(Evidence evidence, Routine routine) {
  private static final List<Type.Instance> COMMON =
      List.of(
          Types.STR,
          Types.BYTES,
          Types.list(Types.UNKNOWN),
          Types.dict(Types.UNKNOWN, Types.UNKNOWN),
          Types.set(Types.UNKNOWN));

  Optional<Hint> find(List<Use> uses) {
    Set<String> names = new TreeSet<>();
    uses.forEach(use -> use.constraint().member().ifPresent(names::add));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    List<String> ordinary = names.stream().filter(name -> !name.startsWith("__")).toList();
    List<? extends Type> owners =
        ordinary.isEmpty()
            ? bySpecialMethods(names)
            : Stream.concat(commonOwners(ordinary), projectOwners(ordinary)).toList();
    // A value that is read from is more likely a file than the project's one class with read().
    if (owners.size() != 1
        || (!ordinary.isEmpty() && hasAll(Types.typing("IO", Types.UNKNOWN), ordinary))) {
      return Optional.empty();
    }
    Type owner = owners.get(0);
    String detail = "only " + owner + " has " + String.join(", ", names);
    return Optional.of(new Hint(owner, new Reason("members", detail, routine.line())));
  }

  private static List<Type> bySpecialMethods(Set<String> names) {
    if (names.equals(Set.of(Constraint.Invocation.CALL))) {
      return List.of(Types.UNKNOWN_FUNCTION);
    }
    return names.equals(Set.of("__iter__"))
        ? List.of(Types.typing("Iterable", Types.UNKNOWN))
        : List.of();
  }

  /** What text and bytes both have is far more often meant for text. */
  private Stream<Type.Instance> commonOwners(List<String> names) {
    return COMMON.stream()
        .filter(type -> hasAll(type, names))
        .filter(type -> !(type.equals(Types.BYTES) && hasAll(Types.STR, names)));
  }

  private boolean hasAll(Type type, List<String> names) {
    return names.stream().allMatch(name -> evidence.algebra().cache().hasMember(type, name));
  }

  /** Of a family that has the members, only the topmost class counts. */
  private Stream<Type.Instance> projectOwners(List<String> names) {
    List<ClassInfo> owners =
        names.stream()
            .flatMap(name -> evidence.codebase().declaring(name).stream())
            .distinct()
            .filter(this::isInReach)
            .filter(info -> names.stream().allMatch(name -> info.lookUp(name).isPresent()))
            .toList();
    Set<ClassInfo> candidates = new HashSet<>(owners);
    return owners.stream()
        .filter(info -> info.mro().stream().skip(1).noneMatch(candidates::contains))
        .map(info -> Types.instance(info.name()));
  }

  /** A class of another package counts only where the module imports it. */
  private boolean isInReach(ClassInfo info) {
    String module = routine.module().name().module();
    return ModuleNames.parts(info.name().module()).get(0).equals(ModuleNames.parts(module).get(0))
        || evidence
            .program()
            .resolve(module, info.name().simpleName())
            .filter(symbol -> symbol.name().equals(info.name()))
            .isPresent();
  }
}
