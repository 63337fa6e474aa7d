package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;

/** Hears what is met while a type expression is read. Places are spans of the file. */
public interface TypeExpressionListener {
  /** The kinds of mistake in a type expression. */
  enum Fault {
    NOT_A_TYPE,
    /** A type is named after a method of the same name, which only some checkers see past. */
    SHADOWED,
    ARGUMENTS,
    UNBOUND_VARIABLE,
    LITERAL,
    PARAM_SPEC,
    QUALIFIER
  }

  default void fault(Span place, Fault fault, String message) {}

  /** A name or a dotted name, defined or not. */
  default void reference(Site site, Expr name) {}

  /** A type argument, and the parameter that it is for. */
  default void argument(Span place, TypeVariableInfo parameter, Type argument) {}
}
