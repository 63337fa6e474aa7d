package dev.stubtrace.checker.trace;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.runtime.RuntimeClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the classes of recorded values among those that the checked program declares. */
final class RecordedClasses {
  private static final Pattern STAND_INS =
      Pattern.compile(
          "builtins\\.object|types\\.(GenericAlias|UnionType)|(typing|typing_extensions)\\.\\w+");

  private final Program program;
  private final RuntimeClasses standard;
  private final Map<ClassRef, Optional<ClassInfo>> declared = new HashMap<>();

  RecordedClasses(Program program) {
    this.program = program;
    standard = new RuntimeClasses(program.names());
  }

  /** The class itself, unless it is a test's, a local one, or one that no stub describes. */
  Optional<ClassInfo> declaration(ClassRef type) {
    return declared.computeIfAbsent(type, this::find);
  }

  /** The declared classes along its method resolution order, the nearest first. */
  List<ClassInfo> lineage(ClassRef type) {
    return type.lineage().flatMap(one -> declaration(one).stream()).toList();
  }

  /** The nearest declared classes that say something of it; none derives from another. */
  List<ClassInfo> nearest(ClassRef type) {
    List<ClassInfo> nearest = new ArrayList<>();
    for (ClassInfo info : lineage(type)) {
      if (!info.name().isBuiltin("object")
          && nearest.stream().noneMatch(known -> known.derivesFrom(info.name()))) {
        nearest.add(info);
      }
    }
    return nearest;
  }

  /**
   * An instance of a class, whatever its type arguments; without any, their defaults would apply.
   */
  Type.Instance anyInstance(QualifiedName name) {
    int count = program.classInfo(name).map(info -> info.typeParameters().size()).orElse(0);
    return new Type.Instance(name, Collections.nCopies(count, Types.UNKNOWN));
  }

  /**
   * Whether its instances say nothing about types: a bare object, a fake that no stub can name, or
   * a form such as {@code list[int]}, which checkers do not see as an instance of its class.
   */
  boolean isStandIn(ClassRef type) {
    return STAND_INS.matcher(type.fullName()).matches()
        || (isUnnameable(type) && nearest(type).isEmpty());
  }

  private Optional<ClassInfo> find(ClassRef type) {
    if (isUnnameable(type)) {
      return Optional.empty();
    }
    var own = new QualifiedName(type.module(), type.qualname());
    Optional<QualifiedName> inTypeshed =
        type.origin() == Origin.ELSEWHERE
            ? standard.inTypeshed(type.module(), type.qualname())
            : Optional.empty();
    // A stub gives a private name to a class that its decorator replaced by an instance.
    return program
        .classInfo(inTypeshed.orElse(own))
        .or(
            () ->
                type.origin() == Origin.TRACED
                    ? program.classInfo(new QualifiedName(type.module(), "_" + type.qualname()))
                    : Optional.empty());
  }

  private static boolean isUnnameable(ClassRef type) {
    return type.origin() == Origin.TEST
        || type.origin() == Origin.SCRIPT
        || (type.origin() == Origin.ELSEWHERE && ModuleNames.isTest(type.module()))
        || type.qualname().contains("<locals>");
  }
}
