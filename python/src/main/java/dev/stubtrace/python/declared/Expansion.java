package dev.stubtrace.python.declared;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** One replacement of aliases and recursive types, at the top and in unions, by their values. */
final class Expansion {
  /** An alias that is one of its own alternatives would never end. */
  private static final int MAX_STEPS = 200;

  private final Declarations declarations;
  private int steps;

  Expansion(Declarations declarations) {
    this.declarations = declarations;
  }

  static boolean isNeeded(Type type) {
    if (type instanceof Type.Union union) {
      for (int i = 0; i < union.members().size(); i++) {
        if (isNeeded(union.members().get(i))) {
          return true;
        }
      }
      return false;
    }
    return type instanceof Type.Alias
        || type instanceof Type.Recursive
        || (type instanceof Type.ClassObject object && isNeeded(object.instance()));
  }

  Type of(Type type) {
    if (!isNeeded(type)) {
      return type;
    } else if (type instanceof Type.Alias alias) {
      return alias.arguments().isEmpty() ? declarations.expandPlain(alias) : ofAlias(alias);
    } else if (type instanceof Type.Recursive recursive) {
      return ++steps > MAX_STEPS ? Types.UNKNOWN : of(recursive.unfold());
    }
    return type.map(this::of);
  }

  Type ofAlias(Type.Alias alias) {
    return ++steps > MAX_STEPS
        ? Types.UNKNOWN
        : declarations
            .alias(alias.name())
            .map(info -> of(info.apply(alias.arguments())))
            .orElse(Types.UNKNOWN);
  }
}
