package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Replaces sibling classes in a union by the nearest base that they share. */
public final class SharedBases {
  /** Classes that many others derive from without being one kind of thing. */
  private static final Set<String> MACHINERY_MODULES =
      Set.of("typing", "typing_extensions", "abc", "enum", "numbers", "_typeshed");

  private final ClassHierarchy classes;
  private final BoundedCache<Type, List<Type.Instance>> bases = new BoundedCache<>();

  SharedBases(ClassHierarchy classes) {
    this.classes = classes;
  }

  public Type collapse(Type union) {
    return collapse(union, any -> true);
  }

  /** Takes only the bases that pass the test. */
  public Type collapse(Type union, Predicate<Type.Instance> isAcceptable) {
    if (!(union instanceof Type.Union)) {
      return union;
    }

    Map<Type, Set<Type>> below = new HashMap<>();
    for (Type one : union.alternatives()) {

      Stream.concat(Stream.of(one), basesOf(one).stream())
          .forEach(base -> below.computeIfAbsent(base, key -> new HashSet<>()).add(one));
    }
    Map<Type, Type> replacements = new HashMap<>();
    for (Type one : union.alternatives()) {
      if (replacements.containsKey(one)) {
        continue;
      }
      Optional<Type.Instance> best = bestBase(basesOf(one), below, isAcceptable);
      for (Type covered : best.map(below::get).orElse(Set.of())) {
        replacements.putIfAbsent(covered, best.orElseThrow());
      }
    }
    return union.map(one -> replacements.getOrDefault(one, one));
  }

  /** The bases of a type's class that a stub might name in its place, the nearest first. */
  public List<Type.Instance> basesOf(Type type) {
    return type instanceof Type.Instance instance
        ? bases.get(type, () -> findBases(instance))
        : List.of();
  }

  private List<Type.Instance> findBases(Type.Instance instance) {
    return classes.infoOf(instance).stream()
        .flatMap(info -> info.mro().stream().skip(1))
        .filter(SharedBases::isKindOfThing)
        .flatMap(base -> classes.asAncestor(instance, base.name()).stream())
        .filter(base -> !isBehindExport(base, instance))
        .toList();
  }

  /** A library that exports a class but not its base shares only code through that base. */
  private boolean isBehindExport(Type.Instance base, Type type) {
    return classes.isInstalled(base)
        && !classes.isExported(base)
        && classes.infoOf(type).orElseThrow().mro().stream()
            .anyMatch(
                below -> below.derivesFrom(base.name()) && classes.isExported(below.selfType()));
  }

  public static boolean isPublic(Type.Instance type) {
    return !type.name().simpleName().startsWith("_");
  }

  private static boolean isKindOfThing(ClassInfo base) {
    QualifiedName name = base.name();
    boolean isPrivateToTypeshed = base.module().isStub() && name.simpleName().startsWith("_");
    return MACHINERY_MODULES.stream()
            .noneMatch(module -> ModuleNames.isWithin(name.module(), module))
        && !name.isBuiltin("object")
        && !name.isBuiltin("tuple")
        && !isPrivateToTypeshed
        && base.body().isPresent();
  }

  /** The nearest of the bases that cover the most alternatives. */
  private static Optional<Type.Instance> bestBase(
      List<Type.Instance> bases,
      Map<Type, Set<Type>> below,
      Predicate<Type.Instance> isAcceptable) {
    Type.Instance best = null;
    int most = 1;
    for (Type.Instance base : bases) {
      int covered = below.getOrDefault(base, Set.of()).size();
      if (covered > most && (best == null || isPublic(base)) && isAcceptable.test(base)) {
        best = base;
        most = covered;
      }
    }
    return Optional.ofNullable(best);
  }
}
