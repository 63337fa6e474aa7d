package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts what the rules propose for one annotation together into whole types.
 *
 * <p>Each proposal claims some alternatives of the plain type. The preferred type takes, in the
 * order of the rules, every preferred proposal that fits and whose alternatives are still free, and
 * then does the same for each part, such as the items. Each other candidate differs from it in one
 * proposal, which it takes first or leaves out.
 */
final class Composition {
  /** One part of the annotation, with the plain type that it has there. */
  private record Part(Probe probe, Type plain) {}

  private final Evidence evidence;
  private final Fit fit;
  private final List<Rule> rules;
  private final ProbeBindings bindings;
  private final Probe root;
  private final Inferred plain;
  private final Map<Part, List<Proposal>> proposals = new LinkedHashMap<>();
  private final Set<Proposal> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Proposal> unfit = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Inferred preferred;
  private final List<Proposal> flippable;

  Composition(
      Evidence evidence,
      Fit fit,
      List<Rule> rules,
      ProbeBindings bindings,
      Slot slot,
      Inferred plain) {
    this.evidence = evidence;
    this.fit = fit;
    this.rules = rules;
    this.bindings = bindings;
    this.root = Probe.of(slot);
    this.plain = plain;
    this.preferred = whole(null);
    this.flippable =
        proposals.values().stream()
            .flatMap(List::stream)
            .filter(one -> !unfit.contains(one))
            .sorted(Comparator.comparing(one -> !taken.contains(one)))
            .toList();
  }

  Inferred preferred() {
    return preferred;
  }

  /** Whether no rule prefers another type for the whole. */
  boolean isMereSample() {
    return proposals.getOrDefault(new Part(root, plain.type()), List.of()).stream()
        .noneMatch(one -> one.isPreferred() && !one.replaced().isEmpty());
  }

  /** Those that leave a proposal out come first. One that is put in is not checked here. */
  List<Supplier<Candidate>> variants(Function<Inferred, Candidate> finish) {
    return flippable.stream()
        .<Supplier<Candidate>>map(one -> () -> finish.apply(whole(one)))
        .toList();
  }

  /**
   * {@code flipped} is the proposal, if any, that is treated otherwise than in the preferred type.
   */
  private Inferred whole(@Nullable Proposal flipped) {
    List<Reason> reasons = new ArrayList<>();
    return plain.revise(compose(new Part(root, plain.type()), false, flipped, reasons), reasons);
  }

  private Type compose(
      Part part, boolean isInvariant, @Nullable Proposal flipped, List<Reason> reasons) {
    Probe probe = part.probe();
    if (probe.isInParameter() && bindings.binds(probe)) {
      reasons.addAll(bindings.reasonsFor(bindings.of(probe).orElseThrow()));
      return bindings.applyTo(probe, part.plain());
    }
    return PartialTypes.mapAlternatives(
        withProposals(part, isInvariant, flipped, reasons),
        one -> withParts(probe, one, isInvariant, flipped, reasons));
  }

  /** The plain type with the proposals that are taken at this level. Its parts stay as they are. */
  private Type withProposals(
      Part part, boolean isInvariant, @Nullable Proposal flipped, List<Reason> reasons) {
    List<Proposal> offered =
        new ArrayList<>(proposals.computeIfAbsent(part, key -> propose(key, isInvariant)));
    // A proposal that is newly put in gets the first claim.
    offered.sort(Comparator.comparing(one -> one != flipped || taken.contains(one)));
    List<Type> members = new ArrayList<>(part.plain().alternatives());
    List<Type> added = new ArrayList<>();
    Set<Type> claimed = new HashSet<>();
    for (Proposal proposal : offered) {
      boolean isFlipped = proposal == flipped;
      if (!isFree(proposal, claimed, added)
          || !(isFlipped || (proposal.isPreferred() && fits(proposal, part)))) {
        continue;
      }
      // One that is left out keeps its claim, so that those alternatives stay plain.
      claimed.addAll(proposal.replaced());
      if (flipped == null) {
        taken.add(proposal);
      }
      if (!(isFlipped && taken.contains(proposal))) {
        put(proposal, members);
        added.addAll(proposal.type().alternatives());
        if (!Types.union(proposal.replaced()).equals(proposal.type())) {
          reasons.add(proposal.reason());
        }
      }
    }
    return Types.union(members);
  }

  /** Only Any can stand for the items of a mutable collection, which takes no narrower one. */
  private List<Proposal> propose(Part part, boolean isInvariant) {
    Bounds bounds =
        part.probe().isInParameter()
            ? Bounds.of(evidence, part.probe(), part.plain(), bindings)
            : new Bounds(evidence, part.probe(), part.plain(), List.of(), bindings);
    return rules.stream()
        .flatMap(rule -> rule.propose(bounds).stream())
        .filter(one -> !(one.type() instanceof Type.Never))
        .filter(one -> !isInvariant || one.type() instanceof Type.Any || !one.isPreferred())
        .toList();
  }

  /** An addition is needless beside a type that already holds it. */
  private boolean isFree(Proposal proposal, Set<Type> claimed, List<Type> added) {
    return proposal.replaced().isEmpty()
        ? !evidence.algebra().holds(proposal.type(), Types.union(added))
        : Collections.disjoint(claimed, proposal.replaced());
  }

  private boolean fits(Proposal proposal, Part part) {
    if (taken.contains(proposal)
        || (!unfit.contains(proposal)
            && fit.allowsPart(part.probe(), part.plain(), proposal.replaced(), proposal.type()))) {
      return true;
    }
    unfit.add(proposal);
    return false;
  }

  /** The new type takes the place of the first that it replaces, so the union keeps its order. */
  private static void put(Proposal proposal, List<Type> members) {
    int place = proposal.replaced().isEmpty() ? -1 : members.indexOf(proposal.replaced().get(0));
    members.add(place < 0 ? members.size() : place, Types.NEVER);
    members.removeAll(proposal.replaced());
    members.set(members.indexOf(Types.NEVER), proposal.type());
  }

  private Type withParts(
      Probe probe,
      Type type,
      boolean isInvariant,
      @Nullable Proposal flipped,
      List<Reason> reasons) {
    Algebra algebra = evidence.algebra();
    Type whole =
        type instanceof Type.KnownKeys dict ? algebra.join(ClassHierarchy.asDict(dict)) : type;
    boolean isMutable = !probe.isStarred() && algebra.classes().isMutableCollection(whole);
    Predicate<Step> isFixed =
        step ->
            isInvariant
                || isMutable
                || step instanceof Step.TypeArgument
                || (step.equals(Content.ITEM) && algebra.classes().isMapping(whole));
    BiFunction<Step, Type, Type> composed =
        (step, part) ->
            compose(
                new Part(probe.child(step), part),
                probe.isInParameter() && isFixed.test(step),
                flipped,
                reasons);
    return algebra.parts().map(whole, composed);
  }
}
