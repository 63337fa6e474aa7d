package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Replaces sibling classes in a union by the nearest base that they share. */
public final class SharedBases {
  /** Classes that many others derive from without being one kind of thing. */
  private static final Set<String> MACHINERY_MODULES =
      Set.of("typing", "typing_extensions", "abc", "enum", "numbers", "_typeshed");

  private final Program program;
  private final Classes classes;

  public SharedBases(Program program) {
    this.program = program;
    this.classes = new Classes(program);
  }

  /** Takes only the bases that pass the test. */
  public Type collapse(Type union, Predicate<Type.Instance> isAcceptable) {
    List<Type> alternatives = new ArrayList<>(union.alternatives());
    for (int i = 0; i < alternatives.size() - 1; i++) {
      Optional<Type.Instance> base = bestBase(alternatives.get(i), alternatives, isAcceptable);
      if (base.isPresent()) {
        alternatives.replaceAll(one -> derives(one, base.get()) ? base.get() : one);
      }
    }
    return Types.union(alternatives);
  }

  /** The bases of a type's class that a stub might name in its place, the nearest first. */
  public List<Type.Instance> basesOf(Type type) {
    if (!(type instanceof Type.Instance instance)) {
      return List.of();
    }
    return program.classInfo(instance.name()).stream()
        .flatMap(info -> info.mro().stream().skip(1))
        .filter(SharedBases::isKindOfThing)
        .flatMap(base -> classes.asAncestor(instance, base.name()).stream())
        .toList();
  }

  /** The nearest of the bases that cover the most alternatives. */
  private Optional<Type.Instance> bestBase(
      Type type, List<Type> alternatives, Predicate<Type.Instance> isAcceptable) {
    Type.Instance best = null;
    long most = 1;
    for (Type.Instance base : basesOf(type)) {
      long covered = alternatives.stream().distinct().filter(one -> derives(one, base)).count();
      if (covered > most && (best == null || isPublic(base)) && isAcceptable.test(base)) {
        best = base;
        most = covered;
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean derives(Type type, Type.Instance base) {
    return type instanceof Type.Instance
        && classes.asAncestor(type, base.name()).filter(base::equals).isPresent();
  }

  public static boolean isPublic(Type.Instance type) {
    return !type.name().simpleName().startsWith("_");
  }

  private static boolean isKindOfThing(ClassInfo base) {
    QualifiedName name = base.name();
    boolean isPrivateToTypeshed = base.module().isStub() && name.simpleName().startsWith("_");
    return !MACHINERY_MODULES.contains(name.module())
        && !name.isBuiltin("object")
        && !name.isBuiltin("tuple")
        && !isPrivateToTypeshed
        && base.body().isPresent();
  }
}
