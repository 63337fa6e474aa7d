package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Fallback.Level;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the most that one failing definition can say, with one trial for each check.
 *
 * <p>It goes down from the full types to one bare signature, to the plain types and then to {@code
 * Incomplete}, each first where the finding points and then everywhere. A finding that outlasts all
 * this is the source's fault. It is excused, and the search starts again from the full types, so
 * that it excuses no other finding.
 *
 * <p>Some findings, such as an incompatible override, point at no one place. Then all the {@link
 * Suspects} become {@code Incomplete} at once, and if that helps, each in turn gets its type back
 * where it can.
 */
final class FallbackSearch {
  private record Excuse(Code code, Optional<String> slot) {
    static Excuse of(Fault fault) {
      return new Excuse(fault.diagnostic().code(), fault.slot());
    }
  }

  private static final Fallback NOTHING = new Fallback(Level.NOTHING, Set.of());

  private final Suspects suspects;
  private final Set<Excuse> excused = new HashSet<>();
  private final Deque<UnaryOperator<Fallback>> refinements = new ArrayDeque<>();
  private Fallback fallback = Fallback.NONE;
  private Diagnostic cause;

  /** What passed before the refinement that is on trial, if one is. */
  private @Nullable Fallback beforeRefinement;

  FallbackSearch(Fault first, Suspects suspects) {
    this.cause = first.diagnostic();
    this.suspects = suspects;
  }

  Fallback fallback() {
    return fallback;
  }

  /** Empty if the repair of another definition, such as its base, turned out to be enough. */
  Optional<Repair> repair() {
    return fallback.equals(Fallback.NONE) && excused.isEmpty()
        ? Optional.empty()
        : Optional.of(new Repair(fallback, cause));
  }

  /** Takes the findings of the present trial, and tells whether there is another. */
  boolean advance(List<Fault> faults) {
    List<Fault> open = faults.stream().filter(one -> !excused.contains(Excuse.of(one))).toList();
    if (open.isEmpty()) {
      return refine();
    } else if (beforeRefinement != null) {
      fallback = beforeRefinement;
      refine();
    } else {
      refinements.clear();
      fallback = plainer(open);
    }
    return true;
  }

  private boolean refine() {
    UnaryOperator<Fallback> next = refinements.poll();
    beforeRefinement = next == null ? null : fallback;
    fallback = next == null ? fallback : next.apply(fallback);
    return next != null;
  }

  private Fallback plainer(List<Fault> faults) {
    if (fallback.equals(Fallback.NONE)) {
      cause = faults.get(0).diagnostic();
    }
    return switch (fallback.level()) {
      case ALL ->
          plainWhereBlamed(faults).orElseGet(() -> new Fallback(Level.SINGLE, fallback.unknown()));
      case SINGLE ->
          plainWhereBlamed(faults).orElseGet(() -> new Fallback(Level.PLAIN, fallback.unknown()));
      case PLAIN ->
          faults.stream()
              .filter(fault -> fault.diagnostic().code() != Code.INCOMPATIBLE_OVERRIDE)
              .findFirst()
              .map(this::withoutBlamed)
              .orElseGet(() -> fitToBase(faults));
      case NOTHING -> excuse(faults);
    };
  }

  /**
   * Empty unless the findings point at one more annotation. Any but a recorded value that does not
   * fit may also be due to an overload, a decorator or a default, so those go first.
   */
  private Optional<Fallback> plainWhereBlamed(List<Fault> faults) {
    Set<String> plain = new TreeSet<>(fallback.plain());
    faults.forEach(fault -> fault.slot().ifPresent(plain::add));
    return plain.size() > fallback.plain().size()
            && (fallback.level() == Level.SINGLE
                || faults.stream().allMatch(Fault::isAgainstTheRun))
        ? Optional.of(new Fallback(fallback.level(), plain, fallback.unknown()))
        : Optional.empty();
  }

  private Fallback withoutBlamed(Fault fault) {
    Set<String> unknown = new TreeSet<>(fallback.unknown());
    return fault.slot().filter(unknown::add).isPresent()
        ? new Fallback(Level.ALL, unknown)
        : without(suspects.slots()).orElse(NOTHING);
  }

  private Fallback fitToBase(List<Fault> overrides) {
    return suspects.includeVariable(overrides)
        ? NOTHING
        : without(suspects.parameters()).orElseGet(() -> excuse(overrides));
  }

  /** Empty if these slots are all unknown already. */
  private Optional<Fallback> without(Set<String> slots) {
    Set<String> unknown = new TreeSet<>(fallback.unknown());
    for (String slot : slots) {
      if (unknown.add(slot)) {
        refinements.add(passed -> knowing(slot, passed));
      }
    }
    if (refinements.isEmpty()) {
      return Optional.empty();
    }
    refinements.add(passed -> new Fallback(Level.ALL, passed.unknown()));
    return Optional.of(new Fallback(Level.PLAIN, unknown));
  }

  private Fallback excuse(List<Fault> faults) {
    faults.forEach(fault -> excused.add(Excuse.of(fault)));
    return Fallback.NONE;
  }

  private static Fallback knowing(String slot, Fallback fallback) {
    Set<String> unknown = new TreeSet<>(fallback.unknown());
    unknown.remove(slot);
    return new Fallback(fallback.level(), unknown);
  }
}
