package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Turns the plain types of parameters into those that a maintainer would write. */
public final class Describer {
  private static final List<PlaceRule> RULES =
      List.of(
          new LoneText(),
          new TestedTypes(),
          new CalleeTypes(),
          new RecursiveData(),
          new DeclaredRecords(),
          new ReadRecords(),
          new UnreadValues(),
          new StarredArguments(),
          new Callbacks(),
          new Streams(),
          new Buffers(),
          new Paths(),
          new AnyException(),
          new BaseClasses(),
          new AnyKey(),
          new AnyObject(),
          new Protocols(),
          new AbstractCollections(),
          new MixedCollections());
  private static final List<PlaceRule> RULES_FOR_HELD =
      RULES.stream().filter(PlaceRule::widensHeldValue).toList();

  private final Evidence evidence;
  private final Algebra algebra;
  private final ProbeBindings bindings;

  public Describer(Evidence evidence, ProbeBindings bindings) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.bindings = bindings;
  }

  /** A parameter as it is annotated, so one item for {@code *args} and {@code **kwargs}. */
  public Inferred parameter(Slot.OfParameter slot) {
    Inferred plain = evidence.solution().of(slot);
    Probe probe = Probe.of(slot);
    List<Reason> reasons = new ArrayList<>();
    Type type = plain.isWritten() ? plain.type() : describe(probe, plain.type(), reasons);
    Inferred revised = plain.revise(type, reasons);
    return revised.withType(asAnnotated(slot, revised.type()));
  }

  /** What the rules make of a probe that is to be the bound of a type variable. */
  public Type describeBound(Probe probe, Type type) {
    Bounds bounds = new Bounds(evidence, probe, bindings);
    Type shared = new BaseClasses().apply(type, bounds).map(PlaceRule.Revision::type).orElse(type);
    Predicate<Type.Instance> servesAll =
        base -> shared.alternatives().stream().allMatch(one -> bounds.admits(one, base));
    Type based = algebra.bases().collapse(shared, servesAll);
    if (based instanceof Type.Callable) {
      return Types.ANY_FUNCTION;
    }
    return based instanceof Type.Union || based instanceof Type.Opaque
        ? Protocols.of(based, bounds).orElse(based)
        : based;
  }

  /** The type of a variable as the annotation of the parameter that holds it. */
  public Type asAnnotated(Slot.OfParameter slot, Type type) {
    if (type instanceof Type.Variable) {
      return type;
    }
    return switch (slot.parameter().kind()) {
      case VAR_POSITIONAL -> itemOfArgs(type);
      case VAR_KEYWORD -> itemOfKwargs(type);
      default -> type;
    };
  }

  private Type itemOfArgs(Type type) {
    return type instanceof Type.Instance tuple
        ? tuple.argument(0)
        : algebra.parts().at(type, Content.ITEM);
  }

  private Type itemOfKwargs(Type type) {
    if (type instanceof Type.TypedDict dict) {
      return new Type.Unpacked(dict);
    }
    return type instanceof Type.Instance dict
        ? dict.argument(1)
        : algebra.parts().at(type, Content.VALUE);
  }

  /** A probe that comes out again. */
  Type describeHeld(Probe probe, Type plain) {
    return describe(probe, plain, RULES_FOR_HELD, new ArrayList<>());
  }

  /** What the rules make of one probe, where nobody asks why. */
  Type describe(Probe probe, Type plain) {
    return describe(probe, plain, new ArrayList<>());
  }

  private Type describe(Probe probe, Type plain, List<Reason> reasons) {
    return describe(probe, plain, RULES, reasons);
  }

  private Type describe(Probe probe, Type plain, List<PlaceRule> rules, List<Reason> reasons) {
    if (bindings.binds(probe)) {
      return bound(probe, plain, reasons);
    }
    Bounds bounds = new Bounds(evidence, probe, bindings);
    Type type = plain;
    for (PlaceRule rule : rules) {
      Optional<PlaceRule.Revision> revision = rule.apply(type, bounds);
      if (revision.isPresent() && !revision.get().type().equals(type)) {
        type = revision.get().type();
        reasons.add(new Reason(revision.get().rule(), revision.get().detail(), bounds.line()));
      }
    }
    Type described = PartialTypes.mapAlternatives(type, one -> withParts(probe, one, reasons));
    Optional<PlaceRule.Revision> named =
        probe.isStarred() ? Optional.empty() : new ProjectTypes(bounds).nameFor(described);
    named.ifPresent(one -> reasons.add(new Reason(one.rule(), one.detail(), bounds.line())));
    return named.map(PlaceRule.Revision::type).orElse(described);
  }

  /** The items of a mutable container must stay what they are: it would not take a narrower one. */
  private Type withParts(Probe probe, Type type, List<Reason> reasons) {
    Type whole =
        type instanceof Type.KnownKeys dict ? algebra.join(ClassHierarchy.asDict(dict)) : type;
    boolean isInvariant = !probe.isStarred() && algebra.classes().isMutableCollection(whole);
    boolean isMapping = algebra.classes().isMapping(whole);
    BiFunction<Step, Type, Type> describePart =
        (step, part) -> {
          Probe child = probe.child(step);
          boolean isFixed =
              isInvariant
                  || step instanceof Step.TypeArgument
                  || (isMapping && step.equals(Content.ITEM));
          return isFixed ? boundOnly(child, part, reasons) : describe(child, part, reasons);
        };
    return algebra.parts().map(whole, describePart);
  }

  private Type boundOnly(Probe probe, Type type, List<Reason> reasons) {
    return bindings.binds(probe)
        ? bound(probe, type, reasons)
        : algebra.parts().map(type, (step, part) -> boundOnly(probe.child(step), part, reasons));
  }

  private Type bound(Probe probe, Type plain, List<Reason> reasons) {
    reasons.addAll(bindings.reasonsFor(bindings.of(probe).orElseThrow()));
    return bindings.applyTo(probe, plain);
  }
}
