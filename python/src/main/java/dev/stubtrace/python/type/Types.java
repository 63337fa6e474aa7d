package dev.stubtrace.python.type;

import dev.stubtrace.python.type.Type.Instance;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;

/** The common types, and the factories that keep types in their normal form. */
public final class Types {
  public static final Type UNKNOWN = new Type.Unknown();
  public static final Type ANY = new Type.Any();
  public static final Type NEVER = new Type.Never();
  public static final Type NONE = new Type.None();
  public static final Instance OBJECT = builtin("object");
  public static final Instance BOOL = builtin("bool");
  public static final Instance INT = builtin("int");
  public static final Instance FLOAT = builtin("float");
  public static final Instance COMPLEX = builtin("complex");
  public static final Instance STR = builtin("str");
  public static final Instance BYTES = builtin("bytes");
  public static final Instance TYPE = builtin("type");
  public static final Instance LITERAL_STRING = typing("LiteralString");
  public static final Instance ELLIPSIS = instance("types", "EllipsisType");

  /** The implementing type, inside an anonymous protocol. */
  public static final Type SELF = new Type.Self(OBJECT);

  /** A plain {@code object()}, which is not the same as "any object". */
  public static final Type BARE_OBJECT = new Type.Opaque("builtins.object");

  /** {@code Callable[..., Any]}. */
  public static final Type ANY_FUNCTION = new Type.Callable(Signature.gradual(ANY));

  /** A callable of which nothing more is known. */
  public static final Type UNKNOWN_FUNCTION = new Type.Callable(Signature.gradual(UNKNOWN));

  static final int FEW_MEMBERS = 12;

  private Types() {}

  public static Instance instance(QualifiedName name, Type... arguments) {
    return new Instance(name, List.of(arguments));
  }

  public static Instance instance(String module, String qualname, Type... arguments) {
    return instance(new QualifiedName(module, qualname), arguments);
  }

  public static Instance builtin(String name, Type... arguments) {
    return instance(QualifiedName.builtin(name), arguments);
  }

  /** A class of {@code typing} or {@code collections.abc}, such as {@code Iterable}. */
  public static Instance typing(String name, Type... arguments) {
    return instance(QualifiedName.typing(name), arguments);
  }

  public static Instance list(Type item) {
    return builtin("list", item);
  }

  public static Instance set(Type item) {
    return builtin("set", item);
  }

  public static Instance dict(Type key, Type value) {
    return builtin("dict", key, value);
  }

  /** {@code tuple[X, ...]}. */
  public static Instance variadicTuple(Type item) {
    return builtin("tuple", item);
  }

  public static Type tuple(List<Type> items) {
    Type.Tuple tuple = new Type.Tuple(items);
    if (tuple.items().size() == 1
        && tuple.items().get(0) instanceof Type.Unpacked only
        && !(only.packed() instanceof Type.Variable)) {
      return only.packed().isDynamic() ? variadicTuple(only.packed()) : only.packed();
    }
    return tuple;
  }

  /** {@code type[X]}, taken for each alternative of a union. */
  public static Type classObject(Type instance) {
    return union(instance.alternatives().stream().map(Type.ClassObject::new).toList());
  }

  /** One signature as a callable, several as overloads. */
  public static Type callable(List<Signature> signatures) {
    return signatures.size() == 1
        ? new Type.Callable(signatures.get(0))
        : new Type.Overloaded(signatures);
  }

  public static Type.Literal literal(boolean value) {
    return new Type.Literal(BOOL, value ? "True" : "False");
  }

  public static Type.Literal literal(BigInteger value) {
    return new Type.Literal(INT, value.toString());
  }

  public static Type.Literal literal(String value) {
    return new Type.Literal(STR, value);
  }

  public static Type optional(Type type) {
    return union(type, NONE);
  }

  public static Type union(Type... members) {
    return union(List.of(members));
  }

  /** Flattens, and drops repeats and Never. Any and Unknown stay, as in {@code Any | None}. */
  public static Type union(Collection<? extends Type> members) {
    if (members.size() == 1) {
      return members.iterator().next();
    }

    int count = 0;
    for (Type member : members) {
      count += member instanceof Type.Union union ? union.members().size() : 1;
    }
    // Hashing walks a whole type, while a comparison mostly ends at its top.
    Collection<Type> distinct = count > FEW_MEMBERS ? new LinkedHashSet<>() : new ArrayList<>();
    for (Type member : members) {
      addAlternatives(member, distinct);
    }
    if (distinct.size() <= 1) {
      return distinct.isEmpty() ? NEVER : distinct.iterator().next();
    }
    return new Type.Union(List.copyOf(distinct));
  }

  private static void addAlternatives(Type type, Collection<Type> distinct) {
    if (type instanceof Type.Union union) {
      for (int i = 0; i < union.members().size(); i++) {
        addAlternatives(union.members().get(i), distinct);
      }
    } else if (!(type instanceof Type.Never) && !distinct.contains(type)) {
      distinct.add(type);
    }
  }

  /** Turns literals into their classes, in unions and tuples too. */
  public static Type widenLiterals(Type type) {
    if (type instanceof Type.Literal literal) {
      return literal.fallback();
    }
    if (type instanceof Type.Union || type instanceof Type.Tuple) {
      return type.map(Types::widenLiterals);
    }
    return type.equals(LITERAL_STRING) ? STR : type;
  }

  /** The type of each value that one item of a tuple stands for, unpacked or not. */
  public static Type itemOf(Type item) {
    if (!(item instanceof Type.Unpacked unpacked)) {
      return item;
    } else if (unpacked.packed() instanceof Type.Tuple tuple) {
      return tuple.itemType();
    } else if (unpacked.packed() instanceof Instance tuple) {
      return tuple.argument(0);
    }
    return unpacked.packed().isDynamic() ? unpacked.packed() : OBJECT;
  }

  /** Replaces each {@code *tuple[A, B]} in a list of types by {@code A, B}. */
  public static List<Type> spread(List<Type> items) {
    List<Type> flat = new ArrayList<>(items.size());
    for (Type item : items) {
      if (item instanceof Type.Unpacked unpacked && unpacked.packed() instanceof Type.Tuple inner) {
        flat.addAll(inner.items());
      } else {
        flat.add(item);
      }
    }
    return flat;
  }
}
