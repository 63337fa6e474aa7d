package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the plain types of parameters into those that a maintainer would write. */
public final class Describer {
  private static final List<PlaceRule> RULES =
      List.of(
          new TestedTypes(),
          new RecursiveData(),
          new ReadRecords(),
          new Callbacks(),
          new Streams(),
          new Buffers(),
          new Paths(),
          new BaseClasses(),
          new AnyObject(),
          new Protocols(),
          new AbstractCollections());

  private final Evidence evidence;
  private final Bindings bindings;

  public Describer(Evidence evidence, Bindings bindings) {
    this.evidence = evidence;
    this.bindings = bindings;
  }

  /** A parameter as it is annotated, so one item for {@code *args} and {@code **kwargs}. */
  public Inferred parameter(Slot.OfParameter slot) {
    Inferred plain = evidence.knowledge().of(slot);
    Probe probe = Probe.of(slot);
    List<Reason> reasons = new ArrayList<>();
    Type type = plain.isWritten() ? plain.type() : describe(probe, plain.type(), reasons);
    Inferred revised = plain.revise(type, reasons);
    return revised.withType(asAnnotated(slot, revised.type()));
  }

  /** The type of a variable as the annotation of the parameter that holds it. */
  public Type asAnnotated(Slot.OfParameter slot, Type type) {
    Parts parts = evidence.algebra().parts();
    if (type instanceof Type.Variable) {
      return type;
    }
    return switch (slot.routine().parameters().get(slot.position()).kind()) {
      case VAR_POSITIONAL ->
          type instanceof Type.Instance tuple ? tuple.argument(0) : parts.at(type, Step.ITEM);
      case VAR_KEYWORD ->
          type instanceof Type.TypedDict dict && !Records.isUnnamed(dict)
              ? new Type.Unpacked(dict)
              : type instanceof Type.Instance dict ? dict.argument(1) : parts.at(type, Step.VALUE);
      default -> type;
    };
  }

  /** What the rules make of one probe. */
  private Type describe(Probe probe) {
    return describe(probe, evidence.typeOf(probe), new ArrayList<>());
  }

  /** What the rules make of a probe that is to be the bound of a type variable. */
  public Type describeBound(Probe probe, Type type) {
    Place place = new Place(evidence, probe, bindings);
    Type shared = new BaseClasses().apply(type, place).map(PlaceRule.Revision::type).orElse(type);
    Type based =
        evidence
            .algebra()
            .bases()
            .collapse(
                shared,
                base -> shared.alternatives().stream().allMatch(one -> place.admits(one, base)));
    if (based instanceof Type.Callable) {
      return new Type.Callable(Signature.gradual(Types.ANY));
    }
    return based instanceof Type.Union || Opaque.is(based)
        ? new Protocols().of(based, place).orElse(based)
        : based;
  }

  /** A result or an attribute, in which each parameter has the type that it was given. */
  public Type resolve(Type symbolic) {
    Type resolved =
        symbolic instanceof Type.Callable callable
            ? callable(callable.signature())
            : Probe.isProbe(symbolic)
                ? resolveProbe((Type.Variable) symbolic)
                : symbolic.map(this::resolve);
    return symbolic instanceof Type.Union ? evidence.algebra().join(resolved) : resolved;
  }

  private Type callable(Signature signature) {
    return new Type.Callable(
        signature
            .withParameters(
                signature.parameters().stream()
                    .map(one -> one.withType(taken(one.type(), one.isVariadic())))
                    .toList())
            .withResult(resolve(signature.result())));
  }

  private Type resolveProbe(Type.Variable variable) {
    Probe probe = Probe.in(variable).orElseThrow();
    Type seen = Probe.erase(variable);
    if (bindings.of(probe).isPresent() || !probe.isInParameter()) {
      return bindings.apply(variable);
    }
    Type whole = Gaps.withoutNone(evidence.typeOf(probe));
    boolean isWhole =
        whole.alternatives().stream()
            .allMatch(
                one ->
                    seen.alternatives().stream()
                        .anyMatch(kept -> Classes.bare(kept).equals(Classes.bare(one))));
    if (!isWhole || Gaps.isBlank(whole)) {
      return resolve(variable.upperBound());
    }
    Type described = describe(probe, whole, new ArrayList<>());
    Type besides = Gaps.filter(seen, one -> one instanceof Type.None);
    return Types.union(Gaps.withoutNone(described), besides);
  }

  private Type describe(Probe probe, Type plain, List<Reason> reasons) {
    if (bindings.of(probe).isPresent()) {
      return bound(probe, plain, reasons);
    }
    Place place = new Place(evidence, probe, bindings);
    Type type = plain;
    for (PlaceRule rule : RULES) {
      Optional<PlaceRule.Revision> revision = rule.apply(type, place);
      if (revision.isPresent() && !revision.get().type().equals(type)) {
        type = revision.get().type();
        reasons.add(new Reason(revision.get().rule(), revision.get().detail(), place.line()));
      }
    }
    return Gaps.mapAlternatives(type, one -> withParts(probe, one, reasons));
  }

  /** The items of a mutable container must stay what they are: it would not take a narrower one. */
  private Type withParts(Probe probe, Type type, List<Reason> reasons) {
    Type whole =
        type instanceof Type.TypedDict dict && Records.isUnnamed(dict)
            ? evidence.algebra().join(Classes.asDict(dict))
            : type;
    boolean isStarred = probe.isRoot() && evidence.routineOf(probe).isVariadic(probe.position());
    boolean isInvariant = !isStarred && evidence.algebra().classes().isMutableCollection(whole);
    boolean isMapping =
        evidence.algebra().classes().derives(whole, QualifiedName.typing("Mapping"));
    return evidence
        .algebra()
        .parts()
        .map(
            whole,
            (step, part) -> {
              Probe child = probe.child(step);
              boolean isFixed = isInvariant || (isMapping && step.equals(Step.ITEM));
              return isFixed ? boundOnly(child, part, reasons) : describe(child, part, reasons);
            });
  }

  private Type boundOnly(Probe probe, Type type, List<Reason> reasons) {
    return bindings.of(probe).isPresent()
        ? bound(probe, type, reasons)
        : evidence
            .algebra()
            .parts()
            .map(type, (step, part) -> boundOnly(probe.child(step), part, reasons));
  }

  private Type bound(Probe probe, Type plain, List<Reason> reasons) {
    reasons.addAll(bindings.reasonsFor(bindings.of(probe).orElseThrow()));
    return bindings.applyTo(probe, plain);
  }

  /** A parameter of a function value. */
  private Type taken(Type symbolic, boolean isStarred) {
    Optional<Probe> probe = Probe.in(symbolic).filter(Probe::isInParameter);
    if (isStarred) {
      return probe.flatMap(bindings::of).orElse(Types.ANY);
    }
    return probe.map(this::describe).orElseGet(() -> resolve(symbolic));
  }
}
