package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Questions about the classes behind types. */
public final class ClassHierarchy {
  private static final Set<String> DATA_MODULES = Set.of("builtins", "typing");
  private static final Set<String> ITERATOR_MODULES = Set.of("builtins", "itertools");

  private static final QualifiedName PARTIAL = new QualifiedName("functools", "partial");
  private static final QualifiedName MUTABLE_SEQUENCE = QualifiedName.typing("MutableSequence");
  private static final QualifiedName MUTABLE_MAPPING = QualifiedName.typing("MutableMapping");
  private static final QualifiedName MUTABLE_SET = QualifiedName.typing("MutableSet");

  private final Program program;
  private final ProgramCache cache;
  private final Map<QualifiedName, Optional<ClassInfo>> infos = new ConcurrentHashMap<>();

  ClassHierarchy(Program program, ProgramCache cache) {
    this.cache = cache;
    this.program = program;
  }

  public Optional<ClassInfo> infoOf(Type type) {
    QualifiedName name = classOf(type).orElse(null);
    if (name == null) {
      return Optional.empty();
    }
    Optional<ClassInfo> known = infos.get(name);
    return known != null ? known : infos.computeIfAbsent(name, program::classInfo);
  }

  /** The class of a value, with its type arguments. */
  public static Optional<Type.Instance> nominal(Type type) {
    if (type instanceof Type.Instance instance) {
      return Optional.of(instance);
    } else if (type instanceof Type.Literal literal) {
      return Optional.of(literal.fallback());
    } else if (type instanceof Type.Self self) {
      return Optional.of(self.owner());
    } else if (type instanceof Type.Tuple tuple) {
      return Optional.of(Types.variadicTuple(tuple.itemType()));
    } else if (type instanceof Type.Keyed dict) {
      return Optional.of(asDict(dict));
    }
    return type instanceof Type.Guard ? Optional.of(Types.BOOL) : Optional.empty();
  }

  /** Cheaper than {@link #nominal}, which has to gather the items of a tuple. */
  static Optional<QualifiedName> classOf(Type type) {
    if (type instanceof Type.Instance instance) {
      return Optional.of(instance.name());
    } else if (type instanceof Type.Tuple || type instanceof Type.Keyed) {
      return Optional.of(QualifiedName.builtin(type instanceof Type.Tuple ? "tuple" : "dict"));
    }
    return nominal(type).map(Type.Instance::name);
  }

  public static Type.Instance asDict(Type.Keyed dict) {
    List<Type> values = dict.fields().stream().map(Type.Keyed.Field::type).toList();
    return Types.dict(Types.STR, Types.union(values));
  }

  public static boolean isBuiltin(Type type, String name) {
    Optional<QualifiedName> found = classOf(type);
    return found.isPresent() && found.get().isBuiltin(name);
  }

  /** A type without its arguments, so that two lists or two functions compare equal. */
  public static Type bare(Type type) {
    if (!type.signatures().isEmpty()) {
      return Types.UNKNOWN_FUNCTION;
    }
    return classOf(type).<Type>map(Types::instance).orElse(type);
  }

  public boolean derives(Type type, QualifiedName ancestor) {
    Optional<ClassInfo> info = infoOf(type);
    return info.isPresent()
        ? info.get().derivesFrom(ancestor) || info.get().name().equals(ancestor)
        : ancestor.equals(classOf(type).orElse(null));
  }

  public Optional<Type.Instance> asAncestor(Type type, QualifiedName ancestor) {
    return nominal(type)
        .flatMap(instance -> infoOf(instance).flatMap(info -> info.asAncestor(instance, ancestor)));
  }

  /** Those of the types that derive from a class, as instances of that class. */
  public List<Type> asAncestors(List<Type> types, QualifiedName ancestor) {
    return types.stream().<Type>flatMap(one -> asAncestor(one, ancestor).stream()).toList();
  }

  /** Whether a value of one alternative is an instance of the class of another. */
  public boolean isInstance(Type type, Type wanted) {
    if (type.equals(wanted) || wanted.equals(Types.OBJECT)) {
      return true;
    } else if (wanted instanceof Type.ClassObject outer && type instanceof Type.ClassObject inner) {
      return outer.instance().isDynamic()
          || isInstance(Probe.erase(inner.instance()), Probe.erase(outer.instance()));
    } else if (!wanted.signatures().isEmpty()) {
      return !(type instanceof Type.Opaque)
          && !type.isDynamic()
          && !cache.signaturesOf(type).isEmpty();
    }
    Optional<QualifiedName> name = classOf(wanted);
    if (name.isEmpty() || type.isDynamic() || type instanceof Type.Opaque) {
      return false;
    }
    boolean isStructural =
        isProtocol(wanted) || (type instanceof Type.ClassObject && name.get().isBuiltin("type"));
    return derives(type, name.get())
        || (isStructural && cache.isAssignable(type, Types.instance(name.get())));
  }

  /** Whether some alternative of a type has the class of another type, or a related one. */
  public boolean overlaps(Type type, Type other) {
    return type.alternatives().stream()
        .anyMatch(one -> isInstance(one, other) || isInstance(other, one));
  }

  public boolean isMutableCollection(Type type) {
    return derives(type, MUTABLE_SEQUENCE)
        || derives(type, MUTABLE_MAPPING)
        || derives(type, MUTABLE_SET);
  }

  public boolean isMapping(Type type) {
    return derives(type, QualifiedName.typing("Mapping"));
  }

  public boolean isIterable(Type type) {
    return derives(type, QualifiedName.typing("Iterable"));
  }

  public boolean isException(Type type) {
    return derives(type, QualifiedName.builtin("BaseException"));
  }

  public boolean isProtocol(Type type) {
    return infoOf(type).filter(ClassInfo::isProtocol).isPresent();
  }

  public boolean isTypedDict(Type type) {
    return infoOf(type).filter(ClassInfo::isTypedDict).isPresent();
  }

  public int typeParameterCount(Type type) {
    return infoOf(type).map(info -> info.typeParameters().size()).orElse(0);
  }

  /** Whether typeshed, or another stub, declares its class. */
  public boolean isFromStub(Type type) {
    return infoOf(type).filter(info -> info.module().isStub()).isPresent();
  }

  /** The top-level package of its class, if that is a library other than the standard one. */
  public Optional<String> libraryOf(Type type) {
    return infoOf(program.expand(type))
        .filter(info -> info.module().file().isInstalled())
        .map(info -> ModuleNames.parts(info.name().module()).get(0));
  }

  public boolean isInstalled(Type type) {
    return libraryOf(type).isPresent();
  }

  /** Whether its class is one that a package of an installed library puts before its users. */
  public boolean isExported(Type type) {
    return isInstalled(type)
        && classOf(type)
            .flatMap(program::symbol)
            .filter(new PublicNames(program)::isExported)
            .isPresent();
  }

  /** Self means something only in its own class. That of an anonymous protocol stays. */
  public static Type withoutSelf(Type type) {
    return type.transform(
        part -> part instanceof Type.Self self && !part.equals(Types.SELF) ? self.owner() : part);
  }

  /**
   * {@code Iterator} for such as {@code map} and {@code chain}, which say only how items are made.
   */
  public Type withoutIteratorClass(Type type) {
    boolean isLazy =
        type instanceof Type.Instance instance
            && ITERATOR_MODULES.contains(instance.name().module())
            && infoOf(type).flatMap(info -> info.lookUp("__next__")).isPresent();
    return isLazy
        ? program
            .viewAs(type, QualifiedName.typing("Iterator"))
            .orElse(Types.typing("Iterator", Types.UNKNOWN))
        : type;
  }

  /** A run shows the value of a NewType as its plain class. */
  public boolean isNewType(Type type) {
    return infoOf(type).flatMap(ClassInfo::factory).orElse(null) == ClassFactory.NEW_TYPE;
  }

  /** A builtin value, or an abstract collection. */
  public static boolean isPlainData(Type type) {
    return classOf(type).filter(name -> DATA_MODULES.contains(name.module())).isPresent();
  }

  /** Such as {@code Iterable[int]}, which stands for collections of many classes. */
  public static boolean isAbstractCollection(Type type) {
    return type instanceof Type.Instance named
        && named.name().module().equals("typing")
        && !named.arguments().isEmpty();
  }

  /** A {@code functools.partial} is a function to all but the code that makes it. */
  public static boolean isPartial(Type type) {
    return type instanceof Type.Instance instance && instance.name().equals(PARTIAL);
  }

  /** A dict with known keys as a plain one, and any other type as it is. */
  public static Type withoutKeys(Type type) {
    return type instanceof Type.Keyed dict ? asDict(dict) : type;
  }
}
