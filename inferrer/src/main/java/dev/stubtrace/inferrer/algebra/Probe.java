package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A parameter, or a part of one, such as the items of the second parameter.
 *
 * <p>A probe travels inside types as a rigid type variable whose bound is the plain type.
 * Typeshed's generic signatures then carry it along like any other type: {@code sorted(names)[0]}
 * comes out as the probe for the items of {@code names}.
 *
 * @param routine the id of a routine
 * @param position that of the parameter, or {@link #RESULT} or {@link #SENT}
 */
public record Probe(int routine, int position, List<Step> path) {
  /** What an abstract method returns. */
  public static final int RESULT = -1;

  /** What a generator is sent. */
  public static final int SENT = -2;

  private static final String MARK = "?";
  private static final String SEPARATOR = "\0";

  public Probe {
    path = List.copyOf(path);
  }

  public static Probe of(Routine routine, int position) {
    return new Probe(routine.id(), position, List.of());
  }

  public static Probe of(Slot.OfParameter slot) {
    return of(slot.routine(), slot.position());
  }

  /** The probe that a variable from {@link #allIn} or {@link #replaceAll} is. */
  public static Probe of(Type.Variable variable) {
    return in(variable).orElseThrow();
  }

  public static boolean isProbe(Type type) {
    return type instanceof Type.Variable variable && variable.scope().startsWith(MARK);
  }

  /** The probe that a type is, if it is one. */
  public static Optional<Probe> in(Type type) {
    if (!isProbe(type)) {
      return Optional.empty();
    }
    String[] words = ((Type.Variable) type).name().split(SEPARATOR, -1);
    List<Step> path = Arrays.stream(words).skip(2).map(Step::new).toList();
    return Optional.of(new Probe(Integer.parseInt(words[0]), Integer.parseInt(words[1]), path));
  }

  /** The probes that a type mentions, without those inside their bounds. */
  public static List<Type.Variable> allIn(Type type) {
    return type.variables().stream().filter(Probe::isProbe).toList();
  }

  /** The type that a probe stands for, and any other type as it is. */
  public static Type boundOf(Type type) {
    return isProbe(type) ? ((Type.Variable) type).upperBound() : type;
  }

  /** Replaces every probe, but does not look into the replacements. */
  public static Type replaceAll(Type type, Function<Type.Variable, Type> replacement) {
    return isProbe(type)
        ? replacement.apply((Type.Variable) type)
        : type.map(part -> replaceAll(part, replacement));
  }

  public static Type erase(Type type) {
    return type.contains(Probe::isProbe)
        ? replaceAll(type, probe -> erase(probe.upperBound()))
        : type;
  }

  /** The same probe for a narrower or a wider type. */
  public static Type rebound(Type.Variable probe, Type bound) {
    return variable(probe.name(), bound);
  }

  public Type standingFor(Type bound) {
    StringBuilder name = new StringBuilder().append(routine).append(SEPARATOR).append(position);
    path.forEach(step -> name.append(SEPARATOR).append(step.code()));
    return variable(name.toString(), bound);
  }

  public boolean occursIn(Type type) {
    return allIn(type).stream().map(Probe::of).anyMatch(this::equals);
  }

  public Probe child(Step step) {
    return descend(List.of(step));
  }

  public Probe descend(List<Step> steps) {
    return new Probe(routine, position, Stream.concat(path.stream(), steps.stream()).toList());
  }

  /** The probe that the first steps of the path lead to. */
  public Probe ancestor(int depth) {
    return new Probe(routine, position, path.subList(0, depth));
  }

  public boolean isInParameter() {
    return position >= 0;
  }

  public boolean isRoot() {
    return path.isEmpty();
  }

  /** Whether it is what a call or an {@code await} of another probe gives. */
  public boolean isOutcome() {
    return !isRoot() && path.get(path.size() - 1).equals(Step.RESULT);
  }

  /** Variables are equal whatever their bounds, so the scope tells narrowed ones apart. */
  private static Type variable(String name, Type bound) {
    String scope = MARK + bound.hashCode() + ":" + bound.toString().hashCode();
    return new Type.Variable(name, scope, Type.Variable.Kind.TYPE_VAR).withBound(bound);
  }
}
