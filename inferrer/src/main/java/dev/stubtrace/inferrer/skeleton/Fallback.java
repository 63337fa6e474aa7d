package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.syntax.ParameterNode;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How much of what was inferred a definition uses. What its author wrote is always kept.
 *
 * @param plain the parameters, and {@link Header#RESULT}, that are plain in any case
 * @param unknown the parameters that are left {@code Incomplete} in any case, and {@link
 *     Header#RESULT}
 */
public record Fallback(Level level, Set<String> plain, Set<String> unknown) {
  public static final Fallback NONE = new Fallback(Level.ALL, Set.of());

  public Fallback(Level level, Set<String> unknown) {
    this(level, Set.of(), unknown);
  }

  /** From the most that a definition can say to the least. */
  public enum Level {
    ALL,
    /** The chosen types in one signature, without project decorators or the values of defaults. */
    SINGLE,
    /** The same with the joined evidence, and no generalizations. */
    PLAIN,
    NOTHING
  }

  /** What is left of the types of a function. {@code parameters} are those of its definition. */
  public InferredFunction of(InferredFunction function, List<ParameterNode> parameters) {
    if (equals(NONE)) {
      return function;
    }
    InferredSignature base = level == Level.PLAIN ? function.plain() : function.single();
    InferredSignature plainer = function.plain();
    List<Inferred> taken =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> of(parameters.get(i).name(), base.parameter(i), plainer.parameter(i)))
            .toList();
    InferredSignature left =
        new InferredSignature(taken, of(Header.RESULT, base.result(), plainer.result()));
    return new InferredFunction(List.of(left), left, plainer, function.decorated());
  }

  private Inferred of(String slot, Inferred full, Inferred plainer) {
    return usesNothing() || unknown.contains(slot)
        ? Inferred.UNKNOWN
        : plain.contains(slot) ? plainer : full;
  }

  boolean usesAll() {
    return level == Level.ALL;
  }

  public boolean usesNothing() {
    return level == Level.NOTHING;
  }
}
