package dev.stubtrace.python.type;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/** The direct parts of each kind of type. */
final class TypeChildren {
  private TypeChildren() {}

  /** The commonest variants answer for themselves. */
  static List<Type> of(Type type) {
    if (type instanceof Type.Variable
        || type instanceof Type.None
        || type instanceof Type.Literal
        || type instanceof Type.Never
        || type.isDynamic()) {
      return List.of();
    } else if (type instanceof Type.Alias alias) {
      return alias.arguments();
    } else if (type instanceof Type.Tuple tuple) {
      return tuple.items();
    } else if (type instanceof Type.ClassObject object) {
      return List.of(object.instance());
    } else if (type instanceof Type.Guard guard) {
      return List.of(guard.narrowed());
    } else if (type instanceof Type.Unpacked unpacked) {
      return List.of(unpacked.packed());
    } else if (type instanceof Type.Recursive recursive) {
      return List.of(recursive.body());
    } else if (type instanceof Type.Parameters value) {
      return value.parameters().stream().map(Parameter::type).toList();
    } else if (type instanceof Type.Keyed dict) {
      return dict.fields().stream().map(Type.Keyed.Field::type).toList();
    } else if (type instanceof Type.Protocol protocol) {
      return protocol.members().stream().map(Type.Protocol.Member::type).toList();
    }
    return ofSignatures(type.signatures());
  }

  private static List<Type> ofSignatures(List<Signature> signatures) {
    if (signatures.size() == 1) {
      return signatures.get(0).types();
    }
    List<Type> parts = new ArrayList<>();
    signatures.forEach(signature -> parts.addAll(signature.types()));
    return parts;
  }

  /** Gives the same object where nothing changes, which spares later comparisons. */
  @SuppressWarnings("ReferenceEquality") // Comparing the parts would cost what it is to save.
  static Type map(Type type, UnaryOperator<Type> function) {
    List<Type> parts = type.children();
    for (int i = 0; i < parts.size(); i++) {
      Type mapped = function.apply(parts.get(i));
      if (mapped != parts.get(i)) {
        List<Type> changed = new ArrayList<>(parts);
        changed.set(i, mapped);
        changed.subList(i + 1, changed.size()).replaceAll(function);
        return rebuilt(type, changed);
      }
    }
    return type;
  }

  /** The parts are in the order of {@link #of}. */
  private static Type rebuilt(Type type, List<Type> parts) {
    if (type instanceof Type.Instance instance) {
      return new Type.Instance(instance.name(), parts);
    } else if (type instanceof Type.Union) {
      return Types.union(parts);
    } else if (type instanceof Type.Alias alias) {
      return new Type.Alias(alias.name(), parts);
    } else if (type instanceof Type.Tuple) {
      return Types.tuple(parts);
    } else if (type instanceof Type.ClassObject) {
      return Types.classObject(parts.get(0));
    } else if (type instanceof Type.Guard guard) {
      return new Type.Guard(parts.get(0), guard.narrowsBothWays());
    } else if (type instanceof Type.Unpacked) {
      return new Type.Unpacked(parts.get(0));
    } else if (type instanceof Type.Recursive recursive) {
      return new Type.Recursive(recursive.nameHint(), parts.get(0));
    }
    return refilled(type, parts.iterator());
  }

  private static Type refilled(Type type, Iterator<Type> parts) {
    if (type instanceof Type.Parameters value) {
      return new Type.Parameters(each(value.parameters(), one -> one.withType(parts.next())));
    } else if (type instanceof Type.Keyed dict) {
      return dict.withFields(
          each(
              dict.fields(),
              one -> new Type.Keyed.Field(one.name(), parts.next(), one.required())));
    } else if (type instanceof Type.Protocol protocol) {
      return new Type.Protocol(
          protocol.nameHint(),
          each(
              protocol.members(),
              one -> new Type.Protocol.Member(one.name(), one.kind(), parts.next())));
    }
    return Types.callable(each(type.signatures(), one -> one.map(unused -> parts.next())));
  }

  private static <T> List<T> each(List<T> parts, UnaryOperator<T> function) {
    List<T> mapped = new ArrayList<>(parts.size());
    for (T part : parts) {
      mapped.add(function.apply(part));
    }
    return mapped;
  }

  static boolean anySymbolic(List<Type> types) {
    for (int i = 0; i < types.size(); i++) {
      if (types.get(i).hasSymbolic()) {
        return true;
      }
    }
    return false;
  }

  static int orderedHash(List<Type> types) {
    int hash = 0;
    for (int i = 0; i < types.size(); i++) {
      hash = hash * 31 + types.get(i).hashCode();
    }
    return hash;
  }

  static int unorderedHash(List<Type> types) {
    int hash = 0;
    for (int i = 0; i < types.size(); i++) {
      int own = types.get(i).hashCode();
      hash += own ^ (own >>> 16);
    }
    return hash;
  }

  static int spellingOf(List<Type> types) {
    int hash = 0;
    for (int i = 0; i < types.size(); i++) {
      hash = hash * 31 + types.get(i).spelling();
    }
    return hash;
  }
}
