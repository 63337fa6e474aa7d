package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.type.QualifiedName;

/** Where a decorator, a callee or an argument comes from. */
sealed interface ValueOrigin {
  /** A definition of the standard library. */
  record Standard(QualifiedName name) implements ValueOrigin {}

  /** Something of another distribution, installed or not, by its top-level package. */
  record Foreign(String library) implements ValueOrigin {}

  /** A function or a class of the project. */
  record Own(Symbol symbol) implements ValueOrigin {}

  /** A local variable, or whatever else cannot be followed. */
  record Unknown() implements ValueOrigin {}
}
