package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.Set;

/**
 * One {@code def} as it is written.
 *
 * @param signature with its receiver, which is Self or {@code type[Self]} unless it is annotated;
 *     other slots without an annotation or a type comment are Unknown; an {@code async def} gives a
 *     Coroutine
 * @param declaredResult the result as annotated, without that Coroutine
 */
public record FunctionInfo(
    Stmt.FunctionDef node,
    TypeParameters parameters,
    Signature signature,
    Type declaredResult,
    Set<Decorator> decorators) {

  public boolean is(Decorator decorator) {
    return decorators.contains(decorator);
  }

  public boolean isProperty() {
    return is(Decorator.PROPERTY) || is(Decorator.CACHED_PROPERTY);
  }
}
