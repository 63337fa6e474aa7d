package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.QualifiedName;

/** One entry of the {@link Store}. Whatever has read a cell is worked out again when it changes. */
public sealed interface Cell {
  record TypeOf(Slot slot) implements Cell {}

  /** The uses of a parameter and of all its parts. */
  record UsesOf(Slot root) implements Cell {}

  record FlowsInto(Slot slot) implements Cell {}

  record BodyOf(Routine routine) implements Cell {}

  record GenericsOf(QualifiedName className) implements Cell {}

  record CallRulesOf(Routine routine) implements Cell {}
}
