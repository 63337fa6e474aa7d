package dev.stubtrace.checker.trace;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The declared classes of a recorded value, without type arguments. */
record RecordedTypes(RecordedClasses classes) {
  private static final ClassRef TUPLE =
      new ClassRef("builtins", "tuple", null, Origin.ELSEWHERE, true, List.of());

  static Optional<Shape.Container> asContainer(Shape value) {
    if (value instanceof Shape.Tuple tuple) {
      return Optional.of(new Shape.Container(TUPLE, List.of(tuple.items())));
    } else if (value instanceof Shape.KeyedDict keyed) {
      return Optional.of(keyed.dict());
    }
    return value instanceof Shape.Container container ? Optional.of(container) : Optional.empty();
  }

  /** The class of an instance or a container. */
  static Optional<ClassRef> classOf(Shape value) {
    return value instanceof Shape.Tuple ? Optional.of(TUPLE) : value.instanceClass();
  }

  /** Whether its class, or an ancestor of that, has a qualname in whichever module. */
  static boolean isNamed(Shape value, String qualname) {
    return classOf(value).stream()
        .flatMap(ClassRef::lineage)
        .anyMatch(type -> type.qualname().equals(qualname));
  }

  /** Types that the value has, the most telling first. */
  List<Type> of(Shape value) {
    if (value instanceof Shape.None) {
      return List.of(Types.NONE);
    } else if (value instanceof Shape.Bool) {
      return List.of(Types.BOOL);
    } else if (value instanceof Shape.Partial) {
      return List.of(classes.anyInstance(new QualifiedName("functools", "partial")));
    } else if (value instanceof Shape.Module) {
      return List.of(Types.instance("types", "ModuleType"));
    } else if (value instanceof Shape.ClassObject object) {
      return instances(object.type()).stream().<Type>map(Type.ClassObject::new).toList();
    } else if (value instanceof Shape.Resumable resumable) {
      return List.of(classes.anyInstance(new QualifiedName("types", typeName(resumable.kind()))));
    }
    return classOf(value).map(this::instances).orElseGet(RecordedTypes::functions);
  }

  /** Whether those types have every member that the value has. */
  boolean isFullyKnown(Shape value) {
    return value instanceof Shape.None
        || value instanceof Shape.Bool
        || value instanceof Shape.Resumable
        || classOf(value)
            .flatMap(classes::declaration)
            .filter(info -> !info.isProtocol())
            .isPresent();
  }

  private List<Type> instances(ClassRef type) {
    List<Type> nearest =
        classes.nearest(type).stream().<Type>map(info -> classes.anyInstance(info.name())).toList();
    return nearest.isEmpty() ? List.of(Types.OBJECT) : nearest;
  }

  private static List<Type> functions() {
    return Stream.of("FunctionType", "MethodType", "BuiltinFunctionType")
        .<Type>map(name -> Types.instance("types", name))
        .toList();
  }

  private static String typeName(Shape.Resumable.Kind kind) {
    return switch (kind) {
      case GENERATOR -> "GeneratorType";
      case COROUTINE -> "CoroutineType";
      case ASYNC_GENERATOR -> "AsyncGeneratorType";
    };
  }
}
