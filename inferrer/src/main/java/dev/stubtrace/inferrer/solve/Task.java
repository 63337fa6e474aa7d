package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.choose.Chooser;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.CallRules;
import dev.stubtrace.inferrer.constraint.Cell;
import dev.stubtrace.inferrer.constraint.GenericClass;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.SlotTypes;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.inferrer.signature.CallRuleReader;
import dev.stubtrace.inferrer.variable.ClassGeneralizer;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/** A piece of work that reads some cells of the store, and writes others. */
sealed interface Task {
  /** A write that waits until no task is reading. It gives the cells that it changed. */
  interface Update {
    List<Cell> applyTo(Store store);
  }

  /**
   * Does the work.
   *
   * @param cyclicSteps how often the outcome has changed, if the task feeds itself; else 0
   */
  Update run(Evidence evidence, int cyclicSteps);

  /** The function that it belongs to, if its place in the order is that of the function. */
  default Optional<Routine> routine() {
    return Optional.empty();
  }

  default boolean readsBody() {
    return this instanceof ReadScope || this instanceof ReadRoutine;
  }

  /** Whether it evaluates bodies of its own, and so waits until the plain types are stable. */
  default boolean isCostly() {
    return this instanceof GeneralizeRoutine
        || (this instanceof DeriveType type && type.slot() instanceof Slot.OfDecoratedResult);
  }

  /** The definition that it is about. */
  default QualifiedName subject() {
    return routine().orElseThrow().definition();
  }

  private static Update storing(int number, Summary summary, Evidence evidence) {
    Store.Reading reading = evidence.solution().store().compare(number, summary);
    return store -> store.put(reading);
  }

  /** Reads a module or a class body. */
  record ReadScope(int number, Scope scope) implements Task {
    @Override
    public QualifiedName subject() {
      return scope.name();
    }

    @Override
    public Update run(Evidence evidence, int cyclicSteps) {
      return storing(number, evidence.interpreter().read(scope), evidence);
    }
  }

  /** Reads a function, with those inside it. */
  record ReadRoutine(int number, Routine function) implements Task {
    @Override
    public Update run(Evidence evidence, int cyclicSteps) {
      return storing(number, evidence.interpreter().read(function), evidence);
    }

    @Override
    public Optional<Routine> routine() {
      return Optional.of(function);
    }
  }

  /** Derives the type of a slot. */
  record DeriveType(Slot slot) implements Task {
    @Override
    public QualifiedName subject() {
      return slot.definition();
    }

    @Override
    public Update run(Evidence evidence, int cyclicSteps) {
      Inferred plain = SlotTypes.derive(evidence, slot);
      Inferred derived = evidence.documentation().inform(slot, plain, evidence.solution());
      Type before = evidence.solution().typeOf(slot);
      Inferred next =
          derived.withType(Widening.next(before, derived.type(), cyclicSteps, evidence.algebra()));
      return store -> store.put(slot, next);
    }

    /** A variable is fed from anywhere, so it waits for the end of a sweep. */
    @Override
    public Optional<Routine> routine() {
      return slot instanceof Slot.OfRoutine own ? Optional.of(own.routine()) : Optional.empty();
    }
  }

  /** Finds the type parameters of a class. */
  record GeneralizeClass(ClassInfo info) implements Task {
    @Override
    public QualifiedName subject() {
      return info.name();
    }

    @Override
    public Update run(Evidence evidence, int cyclicSteps) {
      if (Limit.FIXPOINT_STEPS.isExceededBy(cyclicSteps)) {
        return store -> List.of();
      }
      GenericClass generic =
          new ClassGeneralizer(evidence, info, type -> Shortener.ofPart(type, evidence))
              .generalize();
      GenericClass restrained = evidence.documentation().restrain(generic, evidence.solution());
      return store -> store.put(info.name(), restrained);
    }
  }

  /** Finds the overloads or the guard of a function, for its callers. */
  record GeneralizeRoutine(Routine function) implements Task {
    @Override
    public Update run(Evidence evidence, int cyclicSteps) {

      CallRules rules =
          Limit.GROWTH_STEPS.isExceededBy(cyclicSteps)
              ? CallRules.NONE
              : new CallRuleReader(evidence, function)
                  .read(Chooser.draft(evidence).function(function).signatures());
      return store -> store.put(function, rules);
    }

    @Override
    public Optional<Routine> routine() {
      return Optional.of(function);
    }
  }
}
