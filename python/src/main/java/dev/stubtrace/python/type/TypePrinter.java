package dev.stubtrace.python.type;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.python.type.Parameter.Kind;
import java.util.ArrayList;
import java.util.List;

/** Spells types for messages, with short names. Stubs have their own printer. */
final class TypePrinter {
  private TypePrinter() {}

  static String print(Type type) {
    if (type instanceof Type.Instance instance) {
      return instance.name().isBuiltin("tuple") && instance.arguments().size() == 1
          ? "tuple[" + instance.argument(0) + ", ...]"
          : applied(instance.name().qualname(), instance.arguments());
    } else if (type instanceof Type.Alias alias) {
      return applied(alias.name().qualname(), alias.arguments());
    } else if (type instanceof Type.Tuple tuple) {
      return tuple.items().isEmpty() ? "tuple[()]" : applied("tuple", tuple.items());
    } else if (type instanceof Type.ClassObject object) {
      return "type[" + object.instance() + "]";
    } else if (type instanceof Type.Literal literal) {
      return "Literal[" + value(literal) + "]";
    } else if (type instanceof Type.Union union) {
      return union.members().stream().map(TypePrinter::alternative).collect(joining(" | "));
    } else if (type instanceof Type.Callable callable) {
      return print(callable.signature());
    } else if (type instanceof Type.Overloaded overloaded) {
      return "Overload" + overloaded.signatures();
    } else if (type instanceof Type.Variable variable) {
      return variable.name();
    } else if (type instanceof Type.Symbolic symbolic) {
      return "<" + symbolic.label() + ": " + symbolic.upperBound() + ">";
    } else if (type instanceof Type.Opaque opaque) {
      return opaque.dottedName();
    } else if (type instanceof Type.Guard guard) {
      return (guard.narrowsBothWays() ? "TypeIs[" : "TypeGuard[") + guard.narrowed() + "]";
    } else if (type instanceof Type.Unpacked unpacked) {
      return "*" + unpacked.packed();
    } else if (type instanceof Type.ModuleObject module) {
      return "Module[" + module.name() + "]";
    } else if (type instanceof Type.Parameters value) {
      return parameters(value.parameters());
    }
    return anonymous(type);
  }

  static String print(Signature signature) {
    return parameters(signature.parameters()) + " -> " + signature.result();
  }

  private static String anonymous(Type type) {
    if (type instanceof Type.Keyed dict) {
      return dict.fields().stream()
          .map(field -> field.name() + (field.required() ? ": " : "?: ") + field.type())
          .collect(joining(", ", "{", "}"));
    } else if (type instanceof Type.Protocol protocol) {
      return protocol.members().stream()
          .map(member -> member.name() + ": " + member.type())
          .collect(joining(", ", protocol.nameHint() + "{", "}"));
    } else if (type instanceof Type.Recursive recursive) {
      return "(" + recursive.nameHint() + " = " + recursive.body() + ")";
    } else if (type instanceof Type.BackReference reference) {
      return reference.nameHint();
    }
    return type instanceof Type.Unknown ? "Incomplete" : type.getClass().getSimpleName();
  }

  private static String applied(String name, List<Type> arguments) {
    return arguments.isEmpty() ? name : name + Types.spread(arguments);
  }

  private static String alternative(Type member) {
    return member instanceof Type.Callable ? "(" + member + ")" : member.toString();
  }

  private static String value(Type.Literal literal) {
    Type.Instance fallback = literal.fallback();
    if (fallback.equals(Types.STR) || fallback.equals(Types.BYTES)) {
      String escaped = literal.value().replace("\\", "\\\\").replace("'", "\\'");
      return (fallback.equals(Types.STR) ? "'" : "b'") + escaped.replace("\n", "\\n") + "'";
    }
    boolean plain = fallback.equals(Types.INT) || fallback.equals(Types.BOOL);
    return plain ? literal.value() : fallback + "." + literal.value();
  }

  private static String parameters(List<Parameter> parameters) {
    List<String> parts = new ArrayList<>();
    Parameter previous = null;
    for (Parameter parameter : parameters) {
      if (previous != null && needsSlash(previous) && parameter.kind() != Kind.POSITIONAL_ONLY) {
        parts.add("/");
      }
      if (parameter.kind() == Kind.KEYWORD_ONLY && (previous == null || previous.isPositional())) {
        parts.add("*");
      }
      parts.add(parameter(parameter));
      previous = parameter;
    }
    if (previous != null && needsSlash(previous)) {
      parts.add("/");
    }
    return "(" + String.join(", ", parts) + ")";
  }

  private static boolean needsSlash(Parameter parameter) {
    return parameter.kind() == Kind.POSITIONAL_ONLY && !parameter.name().isEmpty();
  }

  private static String parameter(Parameter parameter) {
    String stars =
        switch (parameter.kind()) {
          case VAR_POSITIONAL -> "*";
          case VAR_KEYWORD -> "**";
          default -> "";
        };
    String label = parameter.name().isEmpty() ? "" : parameter.name() + ": ";
    return stars + label + parameter.type() + (parameter.hasDefault() ? " = ..." : "");
  }
}
