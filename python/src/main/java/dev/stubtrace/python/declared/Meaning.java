package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;

/** What a name stands for in a type expression. */
public sealed interface Meaning {
  record OfForm(SpecialForm form) implements Meaning {}

  record OfClass(ClassInfo info) implements Meaning {}

  record OfAlias(AliasInfo info) implements Meaning {}

  record OfTypeVariable(TypeVariableInfo info) implements Meaning {}

  record OfModule(ModuleScope module) implements Meaning {}

  /** A function or a variable, which is no type. */
  record OfValue(Symbol symbol) implements Meaning {}

  /** An undefined name, an import that leads nowhere, or an alias of one of those. */
  enum Unresolved implements Meaning {
    INSTANCE
  }
}
