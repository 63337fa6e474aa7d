package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Containment;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * Adds to a plain type the values that a checker sees in the clients. These differ from what the
 * run showed where a trace sampled a collection, or could not look into an iterator.
 */
public record ClientValues(Evidence evidence, ClientEvidence clients) {
  /** What the clients pass to a parameter, as far as that is evidence. */
  public List<Type> argumentsOf(Slot.OfParameter slot) {
    // A checker matches the values of a starred parameter one by one.
    return Probe.of(slot).isStarred() || evidence.program().target().python2()
        ? List.of()
        : clients.valuesOf(slot).stream()
            .map(one -> PartialTypes.filter(one.fact(), value -> !isMock(value)))
            .toList();
  }

  /** The class of a mock derives from Any. */
  private boolean isMock(Type value) {
    ClassHierarchy classes = evidence.algebra().classes();
    return classes.infoOf(value).filter(ClassInfo::hasUnknownAncestor).isPresent();
  }

  public Inferred addTo(Slot slot, Inferred plain) {
    Algebra algebra = evidence.algebra();
    Inferred wider = plain;
    // With no run at all, the calls of the clients stand for one where the source says nothing.
    boolean fillsGaps = evidence.observations().hasNoCalls() && slot instanceof Slot.OfParameter;
    for (Located<Type> value : clients.valuesOf(slot)) {
      Type known =
          fillsGaps ? PartialTypes.filter(wider.type(), one -> !one.isDynamic()) : wider.type();
      Type more =
          PartialTypes.filter(
              new Containment(algebra).outside(value.fact(), known),
              one -> counts(one, slot, known));
      if (!(more instanceof Type.Never)
          && known.variables().isEmpty()
          && !(known instanceof Type.Self)) {
        Type joined = algebra.join(known, more.transform(this::nameable));
        int line = ((Slot.OfRoutine) slot).routine().line();
        String verb = slot instanceof Slot.OfParameter ? " passes " : " overrides it, and returns ";
        wider =
            wider.revise(
                PartialTypes.preferKnown(joined),
                new Reason(Reason.CLIENT, value.where() + verb + more, line));
      }
    }
    return wider;
  }

  private boolean counts(Type value, Slot slot, Type known) {
    Algebra algebra = evidence.algebra();
    // A decorator may have replaced a function, and Python 2 spells bytes as it does text.
    if (value instanceof Type.Callable
        || isMock(value)
        || (evidence.program().target().python2()
            && algebra.holds(Python2Bytes.asBytes(value), known))) {
      return false;
    }
    if (!(slot instanceof Slot.OfParameter parameter)) {
      return true;
    }
    // None is often only what a checker cannot rule out, as in f(pattern.match(text)). And a filler
    // for a parameter that the body ignores is no evidence here either.
    boolean isNone = value instanceof Type.None;
    return parameter.routine().touches(parameter.position())
        ? !isNone || evidence.accepts(Probe.of(slot), value)
        : !isNone && !evidence.overrides().isInFamily(parameter.routine());
  }

  /** A stub cannot name a class of a client, so it is one more stand-in. */
  private Type nameable(Type type) {
    return type instanceof Type.Instance named
            && !evidence.codebase().holds(named.name())
            && !evidence.algebra().classes().isFromStub(type)
        ? new Type.Opaque(named.name().toString())
        : ClassHierarchy.withoutKeys(type);
  }
}
