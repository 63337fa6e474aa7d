package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol is, before it is reached through any receiver.
 *
 * @param type for a method, with its first parameter; for a property, its getter
 * @param assignedType what may be assigned to it; null for methods and whatever is read-only
 */
public record Definition(Kind kind, Type type, @Nullable Type assignedType) {
  public enum Kind {
    /** A plain {@code def}, which is a method if it is in a class. */
    FUNCTION,
    CLASS_METHOD,
    STATIC_METHOD,
    PROPERTY,
    VARIABLE,
    CLASS_VARIABLE,
    /** A class, an alias, a type variable or a module. */
    OTHER;

    public boolean isMethod() {
      return this == FUNCTION || this == CLASS_METHOD || this == STATIC_METHOD;
    }

    public boolean isVariable() {
      return this == VARIABLE || this == CLASS_VARIABLE;
    }
  }

  static Definition readOnly(Kind kind, Type type) {
    return new Definition(kind, type, null);
  }

  static Definition variable(Type type) {
    return new Definition(Kind.VARIABLE, type, type);
  }

  Definition map(Function<Type, Type> function) {
    return new Definition(
        kind, function.apply(type), assignedType == null ? null : function.apply(assignedType));
  }
}
