package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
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

  /**
   * The making of one candidate.
   *
   * @param flipped the proposal, if any, that it treats otherwise than the preferred type does
   */
  private record Pass(@Nullable Proposal flipped, List<Reason> reasons) {
    @SuppressWarnings("ReferenceEquality") // Two parts can have equal proposals.
    boolean flips(Proposal proposal) {
      return proposal == flipped;
    }
  }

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

  private Inferred whole(@Nullable Proposal flipped) {
    Pass pass = new Pass(flipped, new ArrayList<>());
    return plain.revise(compose(new Part(root, plain.type()), false, pass), pass.reasons());
  }

  private Type compose(Part part, boolean isInvariant, Pass pass) {
    Probe probe = part.probe();
    if (probe.isInParameter() && bindings.binds(probe)) {
      pass.reasons().addAll(bindings.reasonsFor(bindings.of(probe).orElseThrow()));
      return bindings.applyTo(probe, part.plain());
    }
    return PartialTypes.mapAlternatives(
        withProposals(part, isInvariant, pass), one -> withParts(probe, one, isInvariant, pass));
  }

  /** The plain type with the proposals that are taken at this level. Its parts stay as they are. */
  private Type withProposals(Part part, boolean isInvariant, Pass pass) {
    List<Proposal> offered =
        new ArrayList<>(proposals.computeIfAbsent(part, key -> propose(key, isInvariant)));
    // A proposal that is newly put in gets the first claim.
    offered.sort(Comparator.comparing(one -> !pass.flips(one) || taken.contains(one)));
    List<Type> members = new ArrayList<>(part.plain().alternatives());
    List<Type> added = new ArrayList<>();
    Set<Type> claimed = new HashSet<>();
    for (Proposal proposal : offered) {
      boolean isFlipped = pass.flips(proposal);
      if (!isFree(proposal, claimed, added)
          || !(isFlipped || (proposal.isPreferred() && fits(proposal, part)))) {
        continue;
      }
      // One that is left out keeps its claim, so that those alternatives stay plain.
      claimed.addAll(proposal.replaced());
      if (pass.flipped() == null) {
        taken.add(proposal);
      }
      if (!(isFlipped && taken.contains(proposal))) {
        put(proposal, members);
        added.addAll(proposal.type().alternatives());
        if (!Types.union(proposal.replaced()).equals(proposal.type())) {
          pass.reasons().add(proposal.reason());
        }
      }
    }
    return Types.union(members);
  }

  /**
   * A mutable collection that is passed in takes no narrower one, so only Any can widen its items.
   */
  private List<Proposal> propose(Part part, boolean isInvariant) {
    boolean isInParameter = part.probe().isInParameter();
    List<Use> uses = isInParameter ? evidence.usesOf(part.probe()) : List.of();
    Bounds bounds = new Bounds(evidence, part.probe(), part.plain(), uses, bindings);
    boolean takesOnlyAny = isInvariant && isInParameter;
    return rules.stream()
        .flatMap(rule -> rule.propose(bounds).stream())
        .filter(one -> !(one.type() instanceof Type.Never))
        .filter(one -> !takesOnlyAny || one.type() instanceof Type.Any || !one.isPreferred())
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

  private Type withParts(Probe probe, Type type, boolean isInvariant, Pass pass) {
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
        (step, part) -> compose(new Part(probe.child(step), part), isFixed.test(step), pass);
    return algebra.parts().map(whole, composed);
  }
}
