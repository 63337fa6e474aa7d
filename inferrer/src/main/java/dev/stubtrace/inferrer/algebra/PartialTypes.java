package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Tells what a partly known type leaves open. */
public final class PartialTypes {

  private PartialTypes() {}

  /** Whether a type says nothing, or no more than None. */
  public static boolean isBlank(Type type) {
    return type instanceof Type.Union
        ? informative(type).isEmpty()
        : type instanceof Type.None || type instanceof Type.Unknown || type instanceof Type.Never;
  }

  /** The alternatives other than None and Unknown. */
  public static List<Type> informative(Type type) {
    List<Type> found = new ArrayList<>();
    for (Type one : type.alternatives()) {
      if (!(one instanceof Type.None || one instanceof Type.Unknown)) {
        found.add(one);
      }
    }
    return found;
  }

  /** Whether it has several alternatives beside None and Unknown. */
  public static boolean isMixed(Type type) {
    return type instanceof Type.Union && informative(type).size() > 1;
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
    if (!(type instanceof Type.Union)) {
      return type instanceof Type.Never || keep.test(type) ? type : Types.NEVER;
    }
    List<Type> kept = new ArrayList<>(type.alternatives());
    return kept.removeIf(keep.negate()) ? Types.union(kept) : type;
  }

  public static Type mapAlternatives(Type type, UnaryOperator<Type> function) {
    return type instanceof Type.Union || type instanceof Type.Never
        ? type.map(function)
        : function.apply(type);
  }

  /** Drops Unknown, at any depth, from each union that says something else too. */
  public static Type preferKnown(Type type) {
    return type.transform(
        part ->
            part instanceof Type.Union && !isBlank(part)
                ? filter(part, one -> !(one instanceof Type.Unknown))
                : part);
  }

  /** Drops the stand-ins of tests from each union in which a real class stands too. */
  public static Type preferReal(Type type) {
    return type.transform(
        part ->
            !(part instanceof Type.Union)
                    || informative(part).stream().allMatch(Type.Opaque.class::isInstance)
                ? part
                : filter(part, one -> !(one instanceof Type.Opaque)));
  }

  /** A value that was only ever None is one whose real type was not seen. */
  public static Type openIfBlank(Type type) {
    return isBlank(type) ? Types.union(Types.UNKNOWN, type) : type;
  }

  /** Whether a part that passes the test stands anywhere but in the signature of a function. */
  public static boolean containsOutsideSignatures(Type type, Predicate<Type> test) {
    return test.test(type)
        || (!(type instanceof Type.Callable)
            && type.children().stream().anyMatch(part -> containsOutsideSignatures(part, test)));
  }
}
