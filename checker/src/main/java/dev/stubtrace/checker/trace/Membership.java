package dev.stubtrace.checker.trace;

import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether a recorded value belongs to a declared type. That is not subtyping: a list that
 * held ints belongs to {@code list[float | None]}, and a string may belong to {@code Literal["a"]}.
 */
final class Membership {
  private static final int MAX_DEPTH = 40;

  private final Program program;
  private final RecordedClasses classes;

  /** What `bytes` has long been taken to cover as well. */
  private final Type bytesLike;

  private final VariableSolution solution;
  private final boolean isPython2;
  private int depth;

  Membership(Program program, RecordedClasses classes, boolean python2, VariableSolution solution) {
    this.program = program;
    this.classes = classes;
    bytesLike =
        Types.union(
            Types.builtin("bytearray"),
            Types.builtin("memoryview"),
            python2 ? Types.STR : Types.NEVER);
    this.solution = solution;
    this.isPython2 = python2;
  }

  Verdict test(Shape value, Type declared) {
    Type type = program.expand(declared);
    if (type.isDynamic() || type.equals(Types.OBJECT)) {
      return Verdict.YES;
    }
    if (depth > MAX_DEPTH || isAnything(value)) {
      return unknown(type);
    }
    depth++;
    try {
      return testExpanded(value, type);
    } finally {
      depth--;
    }
  }

  private boolean isAnything(Shape value) {
    return value instanceof Shape.Unseen
        || value instanceof Shape.Mock
        || (value instanceof Shape.Instance instance && classes.isStandIn(instance.type()));
  }

  private Verdict testExpanded(Shape value, Type type) {
    if (type instanceof Type.Union union) {
      return inUnion(value, union);
    } else if (type instanceof Type.Variable variable) {
      return variable.kind() == Type.Variable.Kind.TYPE_VAR
          ? inVariable(value, variable)
          : Verdict.MAYBE;
    } else if (type instanceof Type.Self self) {
      return test(value, classes.anyInstance(self.owner().name()))
          .and(amongValuesOf(Types.SELF, value));
    } else if (type instanceof Type.None) {
      return Verdict.of(value instanceof Shape.None || RecordedTypes.isNamed(value, "NoneType"));
    } else if (type instanceof Type.Never) {
      return Verdict.NO;
    } else if (type instanceof Type.Guard) {
      return test(value, Types.BOOL);
    } else if (type instanceof Type.Literal literal) {
      return value instanceof Shape.Bool flag
          ? Verdict.of(literal.equals(Types.literal(flag.value())))
          : test(value, literal.fallback()).and(Verdict.MAYBE);
    } else if (type instanceof Type.ClassObject object
        && value instanceof Shape.ClassObject given) {
      return test(new Shape.Instance(given.type()), object.instance());
    } else if (type instanceof Type.Tuple tuple && !(value instanceof Shape.Instance)) {
      return inTuple(value, tuple);
    }
    return type instanceof Type.Instance instance
        ? inClass(value, instance)
        : byClassAlone(value, type);
  }

  /** A bare variable would take anything, so it gets only what no other member surely takes. */
  private Verdict inUnion(Shape value, Type.Union union) {
    Verdict verdict = Verdict.NO;
    List<Type> members = new ArrayList<>(union.members());
    members.sort(Comparator.comparing(Type.Variable.class::isInstance));
    for (Type member : members) {
      verdict = verdict == Verdict.YES ? verdict : verdict.or(test(value, member));
    }
    return verdict;
  }

  private Verdict inVariable(Shape value, Type.Variable variable) {
    Verdict bounded = test(value, variable.upperBound());
    if (bounded != Verdict.NO) {
      solution.show(variable, value);
    }
    return bounded.and(amongValuesOf(variable, value));
  }

  private Verdict amongValuesOf(Type variable, Shape value) {
    return solution
        .valuesOf(variable)
        .map(shown -> Verdict.possibleIf(shown.stream().anyMatch(one -> isLike(value, one))))
        .orElse(Verdict.YES);
  }

  /** Whether a value has the type that a checker would solve from another. */
  private boolean isLike(Shape value, Shape shown) {
    if (shown.isFunction()) {
      return test(value, Types.ANY_FUNCTION) != Verdict.NO;
    }
    return isAnything(shown)
        || new RecordedTypes(classes)
            .of(shown).stream().limit(1).allMatch(type -> test(value, type) != Verdict.NO);
  }

  private Verdict inTuple(Shape value, Type.Tuple tuple) {
    if (value instanceof Shape.Tuple given && tuple.isFixed()) {
      return given.items().size() != tuple.items().size()
          ? Verdict.NO
          : Verdict.all(
              IntStream.range(0, tuple.items().size())
                  .mapToObj(i -> test(given.items().get(i), tuple.items().get(i))));
    }
    return test(value, Types.variadicTuple(Types.ANY)).and(unknown(tuple));
  }

  private Verdict inClass(Shape value, Type.Instance type) {
    ClassInfo info = program.classInfo(type.name()).orElse(null);
    if (type.equals(Types.LITERAL_STRING)) {
      return test(value, Types.STR).and(Verdict.MAYBE);
    } else if (type.equals(Types.BYTES)) {
      return byClassAlone(value, type).or(test(value, bytesLike).and(Verdict.MAYBE));
    } else if (info == null || (isPython2 && mayStandForInPython2(value, type))) {
      return unknown(type);
    } else if (info.isTypedDict()) {
      return inTypedDict(value, type, info);
    } else if (info.factory().orElse(null) == ClassFactory.NEW_TYPE) {
      return test(value, info.bases().get(0)).and(Verdict.MAYBE);
    }
    Optional<Shape.Container> container = RecordedTypes.asContainer(value);
    if (container.isEmpty() || type.arguments().isEmpty()) {
      return byClassAlone(value, type);
    }
    Verdict outer = byClassAlone(value, classes.anyInstance(type.name()));
    return outer == Verdict.NO ? outer : outer.and(contents(container.get(), type));
  }

  private Verdict inTypedDict(Shape value, Type.Instance type, ClassInfo info) {
    if (!(value instanceof Shape.KeyedDict dict)) {
      return test(value, Types.dict(Types.STR, Types.ANY)).and(unknown(type));
    }
    Map<String, Shape> entries = new HashMap<>();
    dict.entries().forEach(entry -> entries.put(entry.key(), entry.value()));
    return Verdict.all(
        info.fields(type).stream()
            .map(
                field -> {
                  Shape entry = entries.get(field.name());
                  return entry == null ? Verdict.of(field.isOptional()) : test(entry, field.type());
                }));
  }

  /** Sees a container as the declared class, to learn which declared argument holds which items. */
  private Verdict contents(Shape.Container container, Type.Instance type) {
    ClassInfo holder =
        classes.lineage(container.type()).stream()
            .filter(info -> info.module().file().origin() == ModuleFile.Origin.TYPESHED)
            .filter(info -> info.typeParameters().size() == container.arguments().size())
            .findFirst()
            .orElse(null);
    Type.Instance view =
        holder == null ? null : program.viewAs(holder.selfType(), type.name()).orElse(null);
    if (holder == null || view == null) {
      return unknown(type);
    }
    Verdict verdict = Verdict.YES;
    for (int i = 0; i < type.arguments().size(); i++) {
      int held = holder.typeParameters().indexOf(view.argument(i));
      Type argument = type.argument(i);
      List<Shape> items = held < 0 ? List.of() : container.arguments().get(held);
      verdict =
          verdict.and(
              items.isEmpty()
                  ? unknown(argument)
                  : Verdict.all(items.stream().map(item -> test(item, argument))));
    }
    return verdict;
  }

  /** For values whose insides the trace does not show. Protocols are matched by their members. */
  private Verdict byClassAlone(Shape value, Type type) {
    Type erased =
        type.transform(
            part ->
                part instanceof Type.Variable || part instanceof Type.Self ? Types.UNKNOWN : part);
    var types = new RecordedTypes(classes);
    if (types.of(value).stream().anyMatch(known -> program.isAssignable(known, erased))) {
      return type instanceof Type.Instance plain
              && plain.arguments().stream().allMatch(Type::isDynamic)
          ? Verdict.YES
          : unknown(type);
    }
    // A class may give another module as its own, to appear where it is exported.
    boolean isNamesake =
        type instanceof Type.Instance named
            && (RecordedTypes.isNamed(value, named.name().qualname())
                || isMadeForStub(value, named));
    return Verdict.possibleIf(
            isNamesake || (!types.isFullyKnown(value) && isStructural(value, type)))
        .and(unknown(type));
  }

  /** Whether a value could belong to a type through members or a metaclass that are not known. */
  private boolean isStructural(Shape value, Type type) {
    if (!(type instanceof Type.Instance instance)) {
      return !type.signatures().isEmpty() || type instanceof Type.ModuleObject;
    }
    ClassInfo info = program.classInfo(instance.name()).orElse(null);
    if (info == null || info.isProtocol()) {
      return true;
    }
    if (value instanceof Shape.ClassObject) {
      return info.derivesFrom(Types.TYPE.name());
    }
    if (value instanceof Shape.Module) {
      return info.derivesFrom(new QualifiedName("types", "ModuleType"));
    }
    // A class may also be registered with the abstract classes of typing.
    return info.name().module().equals("typing") && RecordedTypes.classOf(value).isPresent();
  }

  private Verdict unknown(Type type) {
    solution.leaveOpen(type);
    return Verdict.MAYBE;
  }

  /**
   * A stub has its own name for a class that a call made or a decorator replaced, and may narrow a
   * class by a private one that does not exist at run time.
   */
  private boolean isMadeForStub(Shape value, Type.Instance declared) {
    ClassRef type = value.instanceClass().orElse(null);
    ClassInfo info = program.classInfo(declared.name()).orElse(null);
    if (type == null || info == null || type.origin() == Origin.JAVA) {
      return false;
    }
    boolean isPrivate = info.name().qualname().startsWith("_");
    return classes.declaration(type).isPresent()
        ? isPrivate
            && info.ownMember("__call__").isPresent()
            && info.derivesFrom(classes.declaration(type).get().name())
        : (isPrivate || !type.importable())
            && info.name().module().equals(type.module())
            && classes.nearest(type).stream().allMatch(base -> info.derivesFrom(base.name()));
  }

  /** One class serves for binary and text files, and Jython passes Java's booleans as numbers. */
  private static boolean mayStandForInPython2(Shape value, Type type) {
    return (type.equals(Types.typing("BinaryIO")) && RecordedTypes.isNamed(value, "file"))
        || (type.equals(Types.BOOL) && RecordedTypes.isNamed(value, "int"));
  }
}
