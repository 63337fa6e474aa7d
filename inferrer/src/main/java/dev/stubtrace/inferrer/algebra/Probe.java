package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A value that enters a function, or a part of one, such as the items of the second parameter.
 *
 * <p>A probe travels inside types as the label of a {@link Type.Symbolic}, whose bound is the plain
 * type. Typeshed's generic signatures then carry it along like any other type: {@code
 * sorted(names)[0]} comes out as the probe for the items of {@code names}.
 */
public final class Probe implements Type.Symbolic.Label {
  private final Slot root;
  private final List<Step> path;
  private final int hash;

  private Probe(Slot root, List<Step> path) {
    this.root = root;
    this.path = List.copyOf(path);
    this.hash = root.hashCode() * 31 + this.path.hashCode();
  }

  public static Probe of(Slot root) {
    return new Probe(root, List.of());
  }

  public static Probe of(Routine routine, int position) {
    return of(new Slot.OfParameter(routine, position));
  }

  public static Probe of(Type.Symbolic symbolic) {
    return (Probe) symbolic.label();
  }

  public static boolean isProbe(Type type) {
    return type instanceof Type.Symbolic;
  }

  /** The probe that a type is, if it is one. */
  public static Optional<Probe> in(Type type) {
    return type instanceof Type.Symbolic symbolic ? Optional.of(of(symbolic)) : Optional.empty();
  }

  /** The probes that a type mentions, without those inside their bounds. */
  public static List<Type.Symbolic> allIn(Type type) {
    if (!type.hasSymbolic()) {
      return List.of();
    }
    List<Type.Symbolic> found = new ArrayList<>();
    type.walk(
        part -> {
          if (part instanceof Type.Symbolic symbolic && !found.contains(symbolic)) {
            found.add(symbolic);
          }
        });
    return found;
  }

  /** The type that a probe stands for, and any other type as it is. */
  public static Type boundOf(Type type) {
    return type instanceof Type.Symbolic symbolic ? symbolic.upperBound() : type;
  }

  /** Replaces every probe, but does not look into the replacements. */
  public static Type replaceAll(Type type, Function<Type.Symbolic, Type> replacement) {
    if (type instanceof Type.Symbolic symbolic) {
      return replacement.apply(symbolic);
    }
    return type.hasSymbolic() ? type.map(part -> replaceAll(part, replacement)) : type;
  }

  public static Type erase(Type type) {
    if (type instanceof Type.Symbolic symbolic) {
      return erase(symbolic.upperBound());
    }
    return type.hasSymbolic() ? type.map(Probe::erase) : type;
  }

  public Type standingFor(Type bound) {
    return new Type.Symbolic(this, bound);
  }

  /**
   * A parameter, what a generator is sent, the result of an abstract method, or what a client
   * reads.
   */
  public Slot root() {
    return root;
  }

  public List<Step> path() {
    return path;
  }

  /** Not for the probe of a variable. */
  public Routine routine() {
    return ((Slot.OfRoutine) root).routine();
  }

  public boolean belongsTo(Routine routine) {
    return root instanceof Slot.OfRoutine own && own.routine().equals(routine);
  }

  /** Only for a probe that {@link #isInParameter}. */
  public int position() {
    return ((Slot.OfParameter) root).position();
  }

  public boolean occursIn(Type type) {
    return type.contains(
        part -> part instanceof Type.Symbolic symbolic && equals(symbolic.label()));
  }

  public Probe child(Step step) {
    return descend(List.of(step));
  }

  public Probe descend(List<Step> steps) {
    if (steps.isEmpty()) {
      return this;
    }
    List<Step> longer = new ArrayList<>(path);
    longer.addAll(steps);
    return new Probe(root, longer);
  }

  /** The probe that the first steps of the path lead to. */
  public Probe ancestor(int depth) {
    return depth == path.size() ? this : new Probe(root, path.subList(0, depth));
  }

  /** The probe that it is a part of. Not for a root. */
  public Probe parent() {
    return ancestor(path.size() - 1);
  }

  public boolean endsIn(Step step) {
    return !isRoot() && path.get(path.size() - 1).equals(step);
  }

  public boolean isInParameter() {
    return root instanceof Slot.OfParameter;
  }

  public boolean isRoot() {
    return path.isEmpty();
  }

  /** Whether it is {@code *args} or {@code **kwargs} itself. */
  public boolean isStarred() {
    return isRoot() && isInParameter() && routine().isVariadic(position());
  }

  /** Whether it is what a call or an {@code await} of another probe gives. */
  public boolean isOutcome() {
    return endsIn(Content.RESULT);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Probe that
            && hash == that.hash
            && root.equals(that.root)
            && path.equals(that.path));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return root + path.toString();
  }
}
