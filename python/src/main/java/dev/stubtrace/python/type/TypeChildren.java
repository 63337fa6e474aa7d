package dev.stubtrace.python.type;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The direct parts of each kind of type. */
final class TypeChildren {
  private TypeChildren() {}

  static List<Type> of(Type type) {
    if (type instanceof Type.Instance instance) {
      return instance.arguments();
    } else if (type instanceof Type.Union union) {
      return union.members();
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
    } else if (type instanceof Type.TypedDict dict) {
      return dict.fields().stream().map(Type.TypedDict.Field::type).toList();
    } else if (type instanceof Type.Protocol protocol) {
      return protocol.members().stream().map(Type.Protocol.Member::type).toList();
    }
    return ofSignatures(type.signatures());
  }

  private static List<Type> ofSignatures(List<Signature> signatures) {
    List<Type> parts = new ArrayList<>();
    for (Signature signature : signatures) {
      signature.parameters().forEach(parameter -> parts.add(parameter.type()));
      parts.add(signature.result());
    }
    return parts;
  }

  static Type map(Type type, UnaryOperator<Type> function) {
    if (type instanceof Type.Instance instance) {
      return instance.arguments().isEmpty()
          ? type
          : new Type.Instance(instance.name(), each(instance.arguments(), function));
    } else if (type instanceof Type.Union union) {
      return Types.union(each(union.members(), function));
    } else if (type instanceof Type.Alias alias) {
      return new Type.Alias(alias.name(), each(alias.arguments(), function));
    } else if (type instanceof Type.Tuple tuple) {
      return Types.tuple(each(tuple.items(), function));
    } else if (type instanceof Type.ClassObject object) {
      return Types.classObject(function.apply(object.instance()));
    } else if (type instanceof Type.Callable callable) {
      return new Type.Callable(callable.signature().map(function));
    } else if (type instanceof Type.Overloaded overloaded) {
      return new Type.Overloaded(each(overloaded.signatures(), one -> one.map(function)));
    } else if (type instanceof Type.Guard guard) {
      return new Type.Guard(function.apply(guard.narrowed()), guard.narrowsBothWays());
    } else if (type instanceof Type.Unpacked unpacked) {
      return new Type.Unpacked(function.apply(unpacked.packed()));
    } else if (type instanceof Type.Parameters value) {
      return new Type.Parameters(
          each(value.parameters(), one -> one.withType(function.apply(one.type()))));
    }
    return mapAnonymous(type, function);
  }

  private static Type mapAnonymous(Type type, UnaryOperator<Type> function) {
    if (type instanceof Type.Recursive recursive) {
      return new Type.Recursive(recursive.nameHint(), function.apply(recursive.body()));
    } else if (type instanceof Type.TypedDict dict) {
      UnaryOperator<Type.TypedDict.Field> mapField =
          one -> new Type.TypedDict.Field(one.name(), function.apply(one.type()), one.required());
      return new Type.TypedDict(dict.nameHint(), each(dict.fields(), mapField));
    } else if (type instanceof Type.Protocol protocol) {
      UnaryOperator<Type.Protocol.Member> mapMember =
          one -> new Type.Protocol.Member(one.name(), one.kind(), function.apply(one.type()));
      return new Type.Protocol(protocol.nameHint(), each(protocol.members(), mapMember));
    }
    return type;
  }

  private static <T> List<T> each(List<T> parts, UnaryOperator<T> function) {
    List<T> mapped = new ArrayList<>(parts.size());
    for (T part : parts) {
      mapped.add(function.apply(part));
    }
    return mapped;
  }
}
