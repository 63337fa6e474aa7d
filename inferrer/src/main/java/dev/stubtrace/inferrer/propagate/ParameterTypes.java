package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Generators;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Sentinels;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The plain type of a parameter: what was passed, its default, and the source for any gaps. */
final class ParameterTypes {

  private final Evidence evidence;
  private final Algebra algebra;

  ParameterTypes(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
  }

  Inferred derive(Slot.OfParameter slot) {
    Optional<Type> written = slot.routine().header().writtenParameters().get(slot.position());
    if (written.isPresent()) {
      return Inferred.written(written.get());
    } else if (holdsReceiver(slot)) {
      return new Inferred(
          emptyValue(slot.parameter()).map(item -> Types.UNKNOWN), Basis.NOTHING, List.of());
    }
    Inferred inferred = withNoneOfCallers(withDefault(asNewType(observed(slot), slot), slot), slot);
    List<Reason> reasons = new ArrayList<>();
    Type filled = fill(Probe.of(slot), inferred.type(), reasons);
    Inferred derived = inferred.revise(PartialTypes.openIfBlank(Widening.bounded(filled)), reasons);
    // A hint comes back through the callers that it has typed. The first one is the real reason.
    Inferred earlier = evidence.solution().of(slot);
    return !reasons.isEmpty() && earlier.type().equals(derived.type()) ? earlier : derived;
  }

  /** In a method {@code def f(*args)}, the one annotation would have to fit the receiver too. */
  private static boolean holdsReceiver(Slot.OfParameter slot) {
    Routine routine = slot.routine();
    return slot.position() == 0
        && slot.parameter().kind() == ParameterNode.Kind.VAR_POSITIONAL
        && routine.owner().isPresent()
        && !routine.header().has(Decorator.STATIC_METHOD);
  }

  private Inferred observed(Slot.OfParameter slot) {
    Type seen = withoutFillers(evidence.observations().typeOf(slot), slot);
    Type empty = emptyValue(slot.parameter());
    // Jython hands Java's booleans to an override as numbers.
    boolean isJavaFlag =
        seen.equals(Types.INT)
            && LibraryOverrides.javaTypesOf(slot, evidence.codebase()).equals(List.of(Types.BOOL));
    if (seen instanceof Type.Never || isJavaFlag) {
      return new Inferred(empty, Basis.NOTHING, List.of());
    }
    Type type =
        empty instanceof Type.Never ? seen : PartialTypes.preferKnown(algebra.join(empty, seen));
    return new Inferred(
        type,
        Basis.RUN,
        List.of(new Reason("observed", "the calls passed these types", slot.routine().line())));
  }

  /**
   * A base that ignores a parameter is passed any value, even one that its overrides could not use.
   */
  private Type withoutFillers(Type seen, Slot.OfParameter slot) {
    List<Routine> overrides = evidence.overrides().overridersOf(slot.routine());
    if (overrides.isEmpty() || slot.routine().touches(slot.position())) {
      return seen;
    }
    List<String> members =
        overrides.stream()
            .flatMap(override -> Overrides.counterpart(slot, override).stream())
            .flatMap(other -> evidence.constraints().directUsesOf(Probe.of(other)).stream())
            .flatMap(use -> use.constraint().member().stream())
            .toList();
    return PartialTypes.filter(
        seen,
        one ->
            !ClassHierarchy.isPlainData(one)
                || members.isEmpty()
                || members.stream().anyMatch(name -> algebra.cache().hasMember(one, name)));
  }

  private static Type emptyValue(ParameterNode parameter) {
    return switch (parameter.kind()) {
      case VAR_POSITIONAL -> Types.variadicTuple(Types.NEVER);
      case VAR_KEYWORD -> Types.dict(Types.NEVER, Types.NEVER);
      default ->
          parameter.unpacking() == null
              ? Types.NEVER
              : Types.tuple(
                  Collections.nCopies(parameter.unpacking().children().size(), Types.UNKNOWN));
    };
  }

  private Inferred withDefault(Inferred observed, Slot.OfParameter slot) {
    Routine routine = slot.routine();
    Inferred inferred = observed;
    for (Flow flow : evidence.constraints().flowsInto(slot)) {
      if (flow.kind() == Flow.Kind.DEFAULT
          && Sentinels.ofDefault(evidence.program(), routine, slot.position()).isEmpty()) {
        Type value = algebra.plain(flow.type());
        Reason reason =
            new Reason("default", "the default is " + value, routine.lineOf(slot.parameter()));
        inferred =
            inferred.revise(PartialTypes.preferKnown(algebra.join(inferred.type(), value)), reason);
      }
    }
    return inferred;
  }

  /** The NewType that every call in the source passes, where the run showed its plain class. */
  private Inferred asNewType(Inferred observed, Slot.OfParameter slot) {
    if (!(observed.type() instanceof Type.Instance plain) || !plain.arguments().isEmpty()) {
      return observed;
    }
    List<Type> passed =
        evidence.constraints().flowsInto(slot).stream()
            .map(flow -> Probe.erase(flow.type()))
            .filter(type -> !type.isDynamic())
            .distinct()
            .toList();
    return passed.size() == 1
            && algebra.classes().isNewType(passed.get(0))
            && algebra.classes().isInstance(passed.get(0), plain)
        ? observed.revise(
            passed.get(0),
            new Reason("callers", "the source passes " + passed.get(0), slot.routine().line()))
        : observed;
  }

  /** A call that spells out None is meant, whether or not it ran. */
  private Inferred withNoneOfCallers(Inferred known, Slot.OfParameter slot) {
    Reason reason = new Reason("callers", "the source passes None", slot.routine().line());
    return evidence.constraints().typesInto(slot, Flow.Kind.ARGUMENT).anyMatch(Types.NONE::equals)
        ? known.revise(Types.optional(known.type()), reason)
        : known;
  }

  private Type fill(Probe probe, Type type, List<Reason> reasons) {
    MeantClasses classes = new MeantClasses(evidence, probe);
    Type filled =
        PartialTypes.mapAlternatives(
            new Iterables(evidence, probe).unified(type), one -> classes.of(one, reasons));
    if (PartialTypes.informative(type).stream().allMatch(Types.BARE_OBJECT::equals)) {
      Optional<Hint> hint = new SourceHints(evidence, probe).best();
      hint.ifPresent(found -> reasons.add(found.reason()));
      filled = hint.map(found -> PartialTypes.keepingNone(type, meant(found, probe))).orElse(type);
    }
    if (evidence.program().target().python2()) {
      filled = new Python2Strings(evidence).ofParameter(probe, filled, reasons);
    }
    filled =
        PartialTypes.mapAlternatives(
            filled, one -> withTypeArguments(probe, asGeneratorIfUsedSo(probe, one), reasons));
    return Limit.PROBE_DEPTH.allows(probe.path().size() + 1)
        ? algebra.parts().map(filled, (step, part) -> fill(probe.child(step), part, reasons))
        : filled;
  }

  /**
   * The None of a hint is often that of an attribute not yet set, or the default of a callee. It is
   * meant if the function itself tests for it.
   */
  private Type meant(Hint hint, Probe probe) {
    String rule = hint.reason().rule();
    boolean isBorrowed =
        probe.isRoot() ? !rule.equals("override") : Set.of("stored", "callers").contains(rule);
    Constraint noneTest = new Constraint.Tested(Types.NONE);
    return isBorrowed
            && PartialTypes.admitsNone(hint.type())
            && evidence.constraints().directUsesOf(probe).stream()
                .noneMatch(
                    use -> use.constraint().equals(noneTest) && probe.routine().spans(use.line()))
        ? PartialTypes.withoutNone(hint.type())
        : hint.type();
  }

  private Type asGeneratorIfUsedSo(Probe probe, Type type) {
    if (!Generators.mayBeOne(type)) {
      return type;
    }
    return evidence.constraints().usesOf(probe).stream()
        .flatMap(use -> use.constraint().member().stream())
        .flatMap(member -> Generators.withMember(type, member, Types.ANY, Types.ANY).stream())
        .findFirst()
        .orElse(type);
  }

  /** A trace shows only the class of most generic objects. The callers know their arguments. */
  private Type withTypeArguments(Probe probe, Type type, List<Reason> reasons) {
    if (!(type instanceof Type.Instance bare)
        || !bare.arguments().isEmpty()
        || !evidence.isGeneric(bare)) {
      return type;
    }
    Optional<Hint> hint = new SourceHints(evidence, probe).typeArguments(bare);
    hint.ifPresent(found -> reasons.add(found.reason()));
    // Items that are not known still have to be followed.
    int count =
        algebra.classes().isIterable(bare) || evidence.codebase().holds(bare.name())
            ? algebra.classes().typeParameterCount(bare)
            : 0;
    return hint.map(Hint::type)
        .orElseGet(() -> new Type.Instance(bare.name(), Collections.nCopies(count, Types.UNKNOWN)));
  }
}
