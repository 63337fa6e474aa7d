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
public record SymbolType(Kind kind, Type type, @Nullable Type assignedType) {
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

  static SymbolType readOnly(Kind kind, Type type) {
    return new SymbolType(kind, type, null);
  }

  static SymbolType variable(Type type) {
    return new SymbolType(Kind.VARIABLE, type, type);
  }

  SymbolType map(Function<Type, Type> function) {
    return new SymbolType(
        kind, function.apply(type), assignedType == null ? null : function.apply(assignedType));
  }
}
