package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Tells what a partly known type leaves open. */
public final class Gaps {
  private Gaps() {}

  /** Whether a type says nothing, or no more than None. */
  public static boolean isBlank(Type type) {
    return informative(type).isEmpty();
  }

  /** The alternatives other than None and Unknown. */
  public static List<Type> informative(Type type) {
    return type.alternatives().stream()
        .filter(one -> !(one instanceof Type.None || one instanceof Type.Unknown))
        .toList();
  }

  public static boolean isOpen(Type type) {
    return type.alternatives().contains(Types.UNKNOWN);
  }

  public static boolean admitsNone(Type type) {
    return type.alternatives().contains(Types.NONE);
  }

  public static Type withoutNone(Type type) {
    return filter(type, one -> !(one instanceof Type.None));
  }

  /** A replacement for a type, with the None that the type had. */
  public static Type keepingNone(Type type, Type replacement) {
    return admitsNone(type) ? Types.optional(replacement) : replacement;
  }

  public static Type filter(Type type, Predicate<Type> keep) {
    return Types.union(type.alternatives().stream().filter(keep).toList());
  }

  public static Type mapAlternatives(Type type, UnaryOperator<Type> function) {
    return Types.union(type.alternatives().stream().map(function).toList());
  }

  /** Drops Unknown, at any depth, from each union that says something else too. */
  public static Type preferKnown(Type type) {
    return type.transform(
        part ->
            part instanceof Type.Union && !isBlank(part)
                ? filter(part, one -> !(one instanceof Type.Unknown))
                : part);
  }
}
