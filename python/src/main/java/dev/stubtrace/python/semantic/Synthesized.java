package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Dataclass;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.semantic.SymbolType.Kind;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The members that dataclasses, named tuples, TypedDicts and their kin get without a {@code def}.
 */
final class Synthesized {
  private static final Set<String> ORDERING = Set.of("__lt__", "__le__", "__gt__", "__ge__");

  private final Program program;

  Synthesized(Program program) {
    this.program = program;
  }

  Optional<SymbolType> of(ClassInfo info, String name) {
    if (name.equals("__init__") && takesFields(info)) {
      List<Parameter> parameters =
          info.fields(info.selfType()).stream()
              .filter(field -> field.passing() != Field.Passing.NOT_PASSED)
              .map(Field::asParameter)
              .sorted(Comparator.comparing(Parameter::kind))
              .toList();
      boolean isGuess =
          info.hasUnknownAncestor() || (parameters.isEmpty() && info.factory().isPresent());
      return Optional.of(
          method(
              info, isGuess ? Signature.gradual(Types.NONE).parameters() : parameters, Types.NONE));
    } else if (name.equals("__init__") && info.factory().orElse(null) == ClassFactory.NEW_TYPE) {
      return Optional.of(method(info, List.of(Parameter.unnamed(info.bases().get(0))), Types.NONE));
    } else if (name.startsWith("__")) {
      return ORDERING.contains(name) || name.equals("__dataclass_fields__")
          ? info.dataclass().flatMap(one -> ofDataclass(info, one, name))
          : Optional.empty();
    } else if (info.isNamedTuple() || info.factory().orElse(null) == ClassFactory.ENUM) {
      return info.ownFields().stream()
          .filter(field -> field.name().equals(name))
          .map(
              field ->
                  SymbolType.readOnly(
                      Kind.VARIABLE,
                      info.isEnum() ? new Type.Literal(info.selfType(), name) : field.type()))
          .findFirst();
    }
    return Optional.empty();
  }

  /** A method of a TypedDict, with an overload for each key. */
  Optional<Type> keyed(Type dict, String name) {
    if (!Set.of("__getitem__", "__setitem__", "get", "pop", "setdefault").contains(name)) {
      return Optional.empty();
    }
    return new Views(program)
        .keys(dict)
        .map(
            keys -> {
              List<Signature> overloads = new ArrayList<>();
              keys.forEach(
                  key ->
                      overloads.addAll(
                          keyed(name, Types.literal(key.name()), key.type(), key.isOptional())));
              overloads.addAll(keyed(name, Types.STR, Types.UNKNOWN, false));
              return Types.callable(overloads);
            });
  }

  private static List<Signature> keyed(String method, Type key, Type value, boolean mayBeMissing) {
    Type.Variable fallback = new Type.Variable("_T", "<key>", Type.Variable.Kind.TYPE_VAR);
    return switch (method) {
      case "__getitem__" -> List.of(Signature.positional(List.of(key), value));
      case "__setitem__" -> List.of(Signature.positional(List.of(key, value), Types.NONE));
      case "setdefault" -> List.of(Signature.positional(List.of(key, value), value));
      default ->
          List.of(
              Signature.positional(
                  List.of(key),
                  mayBeMissing && method.equals("get") ? Types.optional(value) : value),
              Signature.positional(
                      List.of(key, fallback), mayBeMissing ? Types.union(value, fallback) : value)
                  .withTypeParameters(List.of(fallback)));
    };
  }

  private static boolean takesFields(ClassInfo info) {
    return info.isNamedTuple()
        || info.isTypedDict()
        || info.dataclass().filter(Dataclass::hasInit).isPresent();
  }

  private static Optional<SymbolType> ofDataclass(
      ClassInfo info, Dataclass dataclass, String name) {
    if (ORDERING.contains(name)) {
      return dataclass.isOrdered()
          ? Optional.of(method(info, List.of(Parameter.unnamed(info.selfType())), Types.BOOL))
          : Optional.empty();
    }
    Type fields = Types.dict(Types.STR, Types.ANY);
    return Optional.of(new SymbolType(Kind.CLASS_VARIABLE, fields, fields));
  }

  private static SymbolType method(ClassInfo info, List<Parameter> parameters, Type result) {
    List<Parameter> all =
        new ArrayList<>(List.of(Parameter.unnamed(new Type.Self(info.selfType()))));
    all.addAll(parameters);
    return SymbolType.readOnly(Kind.FUNCTION, new Type.Callable(new Signature(all, result)));
  }
}
