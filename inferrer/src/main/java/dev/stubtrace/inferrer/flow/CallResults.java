package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** The ways in which what a call gives differs from what the function is annotated to return. */
public final class CallResults {
  private CallResults() {}

  /** A coroutine for a coroutine function, and a context manager where contextlib makes one. */
  public static Type ofCall(Routine routine, Type result, Algebra algebra) {
    if (routine.header().makesContextManager()) {
      String manager = routine.isAsync() ? "AbstractAsyncContextManager" : "AbstractContextManager";
      return Types.instance(
          "contextlib",
          manager,
          algebra.parts().at(result, Content.ITEM),
          Types.optional(Types.BOOL));
    }
    return routine.isAsync() && !routine.isGenerator()
        ? Types.typing("Coroutine", Types.ANY, Types.ANY, result)
        : result;
  }

  /** Puts what one call of the function itself gives into the effect of its decorators. */
  public static Type decorated(Routine routine, Type effect, Type own) {
    Probe marker = Probe.of(new Slot.OfResult(routine));
    return Probe.replaceAll(
        effect,
        probe -> {
          boolean isWhole =
              marker.equals(probe.label())
                  && PartialTypes.admitsNone(probe.upperBound())
                      == PartialTypes.admitsNone(Probe.erase(own));
          return isWhole ? own : Probe.erase(probe);
        });
  }
}
