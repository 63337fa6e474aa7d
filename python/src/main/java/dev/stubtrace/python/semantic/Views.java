package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sees any type as the instance of a class. */
final class Views {
  static final Type.Instance NONE_TYPE = Types.instance("types", "NoneType");
  static final Type.Instance FUNCTION = Types.instance("types", "FunctionType");
  static final Type.Instance MODULE = Types.instance("types", "ModuleType");

  private final Program program;

  Views(Program program) {
    this.program = program;
  }

  /** The class whose members a value has, for an expanded type that is no union or variable. */
  Type.Instance nominal(Type type) {
    if (type instanceof Type.Instance instance) {
      return instance.equals(Types.LITERAL_STRING) ? Types.STR : instance;
    } else if (type instanceof Type.Literal literal) {
      return literal.fallback();
    } else if (type instanceof Type.Tuple tuple) {
      return Types.variadicTuple(tuple.itemType());
    } else if (type instanceof Type.Self self) {
      return self.owner();
    } else if (type instanceof Type.ClassObject object) {
      return metaclass(object);
    } else if (type instanceof Type.None) {
      return NONE_TYPE;
    } else if (type instanceof Type.Guard) {
      return Types.BOOL;
    } else if (type instanceof Type.ModuleObject) {
      return MODULE;
    } else if (type instanceof Type.Keyed) {
      return ClassInfo.TYPED_DICT_BASE;
    }
    return type.signatures().isEmpty() ? Types.OBJECT : FUNCTION;
  }

  /** A variable's bound, and any other type as it is, expanded. */
  Type bounded(Type type) {
    Type current = program.expand(type);
    while (current instanceof Type.Bounded variable) {
      current = program.expand(variable.upperBound());
    }
    return current;
  }

  Optional<Type.Instance> as(Type type, ClassInfo wanted) {
    Type bounded = bounded(type);
    if (bounded instanceof Type.Union union) {
      return asEach(union.members(), wanted);
    } else if (!bounded.isDynamic()) {
      Type.Instance instance = nominal(bounded);
      Optional<Type.Instance> ancestor =
          program
              .classInfo(instance.name())
              .flatMap(info -> info.asAncestor(instance, wanted.name()));
      if (ancestor.isPresent()) {
        return ancestor;
      }
    }
    // Fresh variables, because the type may mention the class's own.
    Map<Type.Variable, Type.Variable> fresh = new LinkedHashMap<>();
    wanted
        .typeParameters()
        .forEach(one -> fresh.put(one, new Type.Variable(one.name(), "<view>", one.kind())));
    Type pattern = wanted.selfType().substitute(fresh);
    return program
        .solve(type, pattern, List.copyOf(fresh.values()))
        .map(solution -> (Type.Instance) pattern.substitute(solution));
  }

  /** The fields of a TypedDict, named or anonymous. */
  Optional<List<Field>> keys(Type type) {
    if (type instanceof Type.Keyed dict) {
      return Optional.of(
          dict.fields().stream()
              .map(
                  key ->
                      new Field(
                          key.name(),
                          new Span(0, 0),
                          key.type(),
                          !key.required(),
                          false,
                          Field.Passing.KEYWORD))
              .toList());
    }
    return type instanceof Type.Instance instance
        ? program
            .classInfo(instance.name())
            .filter(ClassInfo::isTypedDict)
            .map(info -> info.fields(instance))
        : Optional.empty();
  }

  /** The items of a tuple, or of a class derived from one, that has a type for each position. */
  Optional<Type.Tuple> tuple(Type type) {
    if (type instanceof Type.Tuple tuple) {
      return Optional.of(tuple);
    }
    Type.Instance instance = nominal(type);
    return program.classInfo(instance.name()).flatMap(info -> info.tupleShape(instance));
  }

  /** The signature with {@code **kwargs: Unpack[TD]} written out as keyword parameters. */
  Signature withKeysSpread(Signature signature) {
    List<Parameter> parameters = signature.parameters();
    Parameter last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    if (last == null
        || last.kind() != Parameter.Kind.VAR_KEYWORD
        || !(last.type() instanceof Type.Unpacked unpacked)) {
      return signature;
    }
    List<Parameter> spread = new ArrayList<>(parameters.subList(0, parameters.size() - 1));
    keys(program.expand(unpacked.packed()))
        .ifPresentOrElse(
            keys -> keys.forEach(key -> spread.add(key.asParameter())),
            () -> spread.add(last.withType(Types.UNKNOWN)));
    return signature.withParameters(spread);
  }

  private Optional<Type.Instance> asEach(List<Type> alternatives, ClassInfo wanted) {
    List<Type.Instance> views =
        alternatives.stream().flatMap(one -> as(one, wanted).stream()).toList();
    if (views.size() < alternatives.size()) {
      return Optional.empty();
    }
    List<Type> arguments =
        IntStream.range(0, wanted.typeParameters().size())
            .mapToObj(i -> Types.union(views.stream().map(view -> view.argument(i)).toList()))
            .toList();
    return Optional.of(new Type.Instance(wanted.name(), arguments));
  }

  private Type.Instance metaclass(Type.ClassObject object) {
    Type instance = bounded(object.instance());
    Optional<ClassInfo> info =
        instance instanceof Type.ClassObject
            ? Optional.empty()
            : program.classInfo(nominal(instance).name());
    return info.map(ClassInfo::metaclass).orElse(Types.TYPE) instanceof Type.Instance metaclass
        ? metaclass
        : Types.TYPE;
  }
}
