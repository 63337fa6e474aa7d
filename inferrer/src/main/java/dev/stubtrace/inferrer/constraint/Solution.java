package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.Consumer;

/**
 * What has been derived so far. The types of results and variables keep their probes; those of
 * parameters are plain.
 *
 * @param onRead hears of each cell that is looked at
 */
public record Solution(Store store, Consumer<Cell> onRead) {
  private static final Inferred NO_VALUE = new Inferred(Types.NEVER, Basis.NOTHING, List.of());

  /** A slot that only collects what the source does starts empty, and any other unknown. */
  static Inferred initial(Slot slot) {
    return slot instanceof Slot.OfCaptured || slot instanceof Slot.OfAdditions
        ? NO_VALUE
        : Inferred.UNKNOWN;
  }

  public Inferred of(Slot slot) {
    onRead.accept(new Cell.TypeOf(slot));
    Inferred known = store.types.get(slot);
    return known == null ? initial(slot) : known;
  }

  public Type typeOf(Slot slot) {
    return of(slot).type();
  }

  public GenericClass genericsOf(QualifiedName className) {
    onRead.accept(new Cell.GenericsOf(className));
    return store.generics.getOrDefault(className, GenericClass.PLAIN);
  }

  public CallRules callRulesOf(Routine routine) {
    onRead.accept(new Cell.CallRulesOf(routine));
    return store.callRules.getOrDefault(routine, CallRules.NONE);
  }

  public ConstraintGraph constraints() {
    return new ConstraintGraph(store, onRead);
  }
}
