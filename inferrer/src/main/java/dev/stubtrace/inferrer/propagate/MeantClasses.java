package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.ProgramCache;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/**
 * Finds the type that a parameter is meant for, where the class that came is only one case of it.
 */
record MeantClasses(Evidence evidence, Probe probe) {
  Type of(Type came, List<Reason> reasons) {
    Optional<Hint> meant = typeParameter(came).or(() -> exportedBase(came));
    meant.ifPresent(hint -> reasons.add(hint.reason()));
    return meant.map(Hint::type).orElse(came);
  }

  /** In {@code class Box[T]}, what is kept with the values of {@code T} is one of them. */
  private Optional<Hint> typeParameter(Type came) {
    return probe.routine().owner().stream()
        .filter(owner -> probe.routine().firstArgument() > 0 && !PartialTypes.isBlank(came))
        .flatMap(owner -> owner.typeParameters().stream())
        .filter(variable -> evidence.algebra().holds(came, variable))
        .filter(
            variable ->
                evidence.constraints().directUsesOf(probe).stream()
                    .anyMatch(use -> keptWith(use.constraint()).alternatives().contains(variable)))
        .findFirst()
        .map(variable -> hint(variable, "stored", "it is kept with the values of " + variable));
  }

  private Type keptWith(Constraint use) {
    if (use instanceof Constraint.Stored stored) {
      return evidence.solution().typeOf(stored.slot());
    }
    return use instanceof Constraint.Alongside beside ? beside.other() : Types.NEVER;
  }

  /** A library exports the class to program against, and not that of one server or backend. */
  private Optional<Hint> exportedBase(Type came) {
    ClassHierarchy classes = evidence.algebra().classes();
    return classes.infoOf(came).stream()
        .filter(info -> classes.isInstalled(came) && !classes.isExported(came))
        .filter(info -> probe.routine().module().symbol(info.name().simpleName()).isEmpty())
        .flatMap(info -> info.bases().stream())
        .flatMap(base -> classes.asAncestor(came, base.name()).stream())
        .filter(base -> classes.isExported(base) && servesSameUses(base, came))
        .findFirst()
        .map(base -> hint(base, "exported-base", "its library exports the base, and not " + came));
  }

  private boolean servesSameUses(Type base, Type came) {
    return evidence.usesOf(probe).stream()
        .map(Use::constraint)
        .allMatch(use -> serves(base, use) == serves(came, use));
  }

  private boolean serves(Type type, Constraint use) {
    ProgramCache program = evidence.algebra().cache();
    if (use instanceof Constraint.Expected expected) {
      return program.isAssignable(type, expected.byAnyOverload());
    }
    return use.member().flatMap(name -> program.member(type, name)).isPresent();
  }

  private Hint hint(Type type, String rule, String why) {
    return new Hint(type, new Reason(rule, why, probe.routine().line()));
  }
}
