package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import org.jspecify.annotations.Nullable;

/**
 * A member as one receiver has it.
 *
 * @param type what reading it gives: a method is bound, a property has its getter's result
 * @param assignedType what may be assigned to it; null for methods and whatever is read-only
 * @param owner the class that declares it, if one does
 * @param symbol its declarations, unless it is synthesized or comes from {@code __getattr__}
 */
public record Member(
    SymbolType.Kind kind,
    Type type,
    @Nullable Type assignedType,
    @Nullable ClassInfo owner,
    @Nullable Symbol symbol) {
  static Member undeclared(Type type) {
    return new Member(SymbolType.Kind.VARIABLE, type, type, null, null);
  }

  Member withType(Type newType) {
    return new Member(kind, newType, assignedType, owner, symbol);
  }
}
