package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.ProgramCache;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Decides whether a type would serve the uses of a parameter. */
public final class Demands {
  private final Evidence evidence;
  private final ProgramCache program;
  private final ClassHierarchy classes;

  public Demands(Evidence evidence) {
    this.evidence = evidence;
    this.program = evidence.algebra().cache();
    this.classes = evidence.algebra().classes();
  }

  /** Whether some use of a probe rules a type out. */
  public boolean existFor(Probe probe) {
    return usesOf(probe).stream().anyMatch(Use::restrictsType);
  }

  /** Whether a value is only moved about: not used, told apart, kept or lost from sight. */
  public boolean leaveFree(Probe probe) {
    return usesOf(probe).stream().allMatch(use -> use.leavesTypeFree() || isContentOfGeneric(use));
  }

  private boolean isContentOfGeneric(Use use) {
    return (use.constraint() instanceof Constraint.Stored
            || use.constraint() instanceof Constraint.Collected)
        && use.probe().isInParameter()
        && use.probe()
            .routine()
            .owner()
            .filter(
                owner -> evidence.solution().genericsOf(owner.name()).bindings().binds(use.probe()))
            .isPresent();
  }

  public List<Use> usesOf(Probe probe) {
    return usesOf(probe, use -> true);
  }

  /** An override takes the same arguments, so its uses count too. */
  private List<Use> usesOf(Probe probe, Predicate<Use> applies) {
    List<Use> uses = new ArrayList<>(evidence.constraints().usesOf(probe, applies));
    if (probe.isInParameter()) {
      Slot.OfParameter slot = new Slot.OfParameter(probe.routine(), probe.position());
      for (Routine override : evidence.overrides().overridersOf(slot.routine())) {
        Overrides.counterpart(slot, override)
            .ifPresent(
                other -> uses.addAll(usesOf(Probe.of(other).descend(probe.path()), applies)));
      }
    }
    return uses;
  }

  boolean admits(Probe probe, Type alternative, Type wider) {
    Predicate<Use> reaches =
        use ->
            PartialTypes.isBlank(use.seenAs())
                || classes.overlaps(use.seenAs(), ClassHierarchy.bare(alternative));
    // What the alternative itself does not meet was asked of some other value.
    return usesOf(probe, reaches).stream()
        .allMatch(use -> meets(wider, use.constraint()) || !meets(alternative, use.constraint()));
  }

  private boolean meets(Type type, Constraint constraint) {
    Type nominal = ClassHierarchy.withoutKeys(type);
    if (constraint instanceof Constraint.Expected expected) {
      return program.isAssignable(nominal, expected.byAnyOverload());
    } else if (constraint instanceof Constraint.Tested tested) {
      return classes.isInstance(nominal, tested.type());
    }
    return constraint.member().map(name -> program.member(nominal, name).isPresent()).orElse(true);
  }
}
