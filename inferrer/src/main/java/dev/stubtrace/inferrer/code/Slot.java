package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;

/** A place whose type is inferred. */
public sealed interface Slot {
  /** The variable, or the function under whose name a stub has it. */
  QualifiedName definition();

  /** One that belongs to a function. */
  sealed interface OfRoutine extends Slot {
    Routine routine();

    @Override
    default QualifiedName definition() {
      return routine().definition();
    }
  }

  /** As the body sees it: a tuple for {@code *args}, and a dict for {@code **kwargs}. */
  record OfParameter(Routine routine, int position) implements OfRoutine {
    public ParameterNode parameter() {
      return routine.parameters().get(position);
    }

    /** What the body sees where the annotation is this. */
    public Type holding(Type annotation) {
      return RoutineHeader.asVariable(parameter(), annotation);
    }

    // Written out for speed: it is in every probe.
    @Override
    public boolean equals(Object other) {
      return other instanceof OfParameter that
          && routine.equals(that.routine)
          && position == that.position;
    }

    @Override
    public int hashCode() {
      return routine.hashCode() * 31 + position;
    }
  }

  /** As it is annotated: an iterator for a generator, and the awaited value for a coroutine. */
  record OfResult(Routine routine) implements OfRoutine {}

  /** What the {@code yield} expressions of a generator evaluate to. */
  record OfSent(Routine routine) implements OfRoutine {}

  /** What a call of the function's name gives, once its decorators have had their effect. */
  record OfDecoratedResult(Routine routine) implements OfRoutine {}

  /** What a function puts into a container that it is passed, as a container of just that. */
  record OfAdditions(Routine routine, int position) implements OfRoutine {}

  /** What one side assigns to a local variable that a function shares with those inside it. */
  record OfCaptured(Routine routine, String name, Writer writer) implements OfRoutine {
    /** Who assigns. */
    public enum Writer {
      /** The function itself, after it has made a closure. */
      OWNER,
      /** A nested function, through {@code nonlocal}. */
      CLOSURE
    }
  }

  /** A local variable, or a parameter as the body assigns to it. */
  record OfLocal(Routine routine, String name) implements OfRoutine {}

  /**
   * What the descriptor of an attribute gives through the class. Unknown for any other attribute.
   */
  record OnClass(QualifiedName definition) implements Slot {}

  /** A module's variable, or an attribute under the name that its topmost class gives it. */
  record OfVariable(QualifiedName name) implements Slot {
    @Override
    public QualifiedName definition() {
      return name;
    }
  }
}
