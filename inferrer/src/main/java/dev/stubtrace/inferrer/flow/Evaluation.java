package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.RoutineHeader;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Facts;
import dev.stubtrace.python.type.Type;
import java.util.Optional;

/** One pass of the interpreter: what it may ask, and where it notes what it finds. */
final class Evaluation {
  private static final int MAX_SPECIALIZATION_DEPTH = 3;
  private static final int MAX_HELPERS = 4;

  private final Interpreter interpreter;
  private final int specializationDepth;
  private final Facts facts = Facts.empty();
  private int helpersFollowed;

  Evaluation(Interpreter interpreter, int specializationDepth) {
    this.interpreter = interpreter;
    this.specializationDepth = specializationDepth;
  }

  Codebase codebase() {
    return interpreter.codebase;
  }

  Algebra algebra() {
    return interpreter.algebra;
  }

  ProgramCache answers() {
    return interpreter.answers;
  }

  Facts facts() {
    return facts;
  }

  /** Whether the types of the arguments are exact, and not just what was seen so far. */
  boolean isSpecialized() {
    return specializationDepth > 0;
  }

  Type typeOf(Slot slot) {
    facts.reads().add(slot);
    Type known = interpreter.knowledge().typeOf(slot);
    return slot instanceof Slot.OfVariable ? PartialTypes.openIfBlank(known) : known;
  }

  /** A parameter as its body sees it. */
  Type parameter(Routine routine, int position) {
    RoutineHeader header = routine.header();
    if (position < routine.firstArgument()) {
      return header.receiver().orElseThrow();
    }
    Optional<Type> written = header.writtenParameters().get(position);
    if (written.isPresent()) {
      return written.get();
    }
    Slot.OfParameter slot = new Slot.OfParameter(routine, position);
    return algebra().parts().probed(Probe.of(slot), typeOf(slot));
  }

  /** A reading of a helper with exact arguments, while that is still worth its cost. */
  Optional<Evaluation> deeper() {
    boolean mayFollow =
        isSpecialized()
            && specializationDepth < MAX_SPECIALIZATION_DEPTH
            && helpersFollowed++ < MAX_HELPERS;
    return mayFollow
        ? Optional.of(new Evaluation(interpreter, specializationDepth + 1))
        : Optional.empty();
  }
}
