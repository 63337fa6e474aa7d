package dev.stubtrace.inferrer.fact;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.python.type.Type;
import java.util.Map;

/**
 * The types of all slots, as far as they are known. Those of results and variables keep their
 * probes; those of parameters are plain.
 */
public record Knowledge(Map<Slot, Inferred> slots) {
  public static final Knowledge NOTHING = new Knowledge(Map.of());

  public Inferred of(Slot slot) {
    return slots.getOrDefault(slot, Inferred.UNKNOWN);
  }

  public Type typeOf(Slot slot) {
    return of(slot).type();
  }
}
