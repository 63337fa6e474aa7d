package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.QualifiedName;

/** A place whose type is inferred. */
public sealed interface Slot {
  /** One through which values enter or leave a function. */
  sealed interface OfRoutine extends Slot {
    Routine routine();
  }

  /** As the body sees it: a tuple for {@code *args}, and a dict for {@code **kwargs}. */
  record OfParameter(Routine routine, int position) implements OfRoutine {
    public ParameterNode parameter() {
      return routine.parameters().get(position);
    }
  }

  /** As it is annotated: an iterator for a generator, and the awaited value for a coroutine. */
  record OfResult(Routine routine) implements OfRoutine {}

  /** What the {@code yield} expressions of a generator evaluate to. */
  record OfSent(Routine routine) implements OfRoutine {}

  /** A module's variable, or an attribute under the name that its topmost class gives it. */
  record OfVariable(QualifiedName name) implements Slot {}
}
