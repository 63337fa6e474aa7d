package dev.stubtrace.inferrer.confidence;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * One choice as the training sees it.
 *
 * @param features one for each candidate
 */
public record Example(Slot slot, List<Type> candidates, List<Features> features) {

  /** The function or the variable, by the name that it has in the source. */
  public QualifiedName definition() {
    return slot instanceof Slot.OfRoutine own
        ? own.routine().module().name().member(own.routine().outlined().qualname())
        : slot.definition();
  }

  /** A parameter's name, {@code return}, or nothing for a variable. */
  public String name() {
    return slot instanceof Slot.OfParameter own
        ? own.parameter().name()
        : slot instanceof Slot.OfResult ? Header.RESULT : "";
  }
}
