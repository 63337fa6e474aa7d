package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.BoundedCache;
import dev.stubtrace.inferrer.algebra.Question;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.function.Supplier;

/**
 * Remembers what operations on types gave, together with their effects.
 *
 * <p>A body is read again for each pass of a loop and each change of what it depends on, and most
 * of its operations meet the same types as before. Their uses and flows are then replayed, provided
 * that no cell which they read has changed since.
 */
final class OperationCache {
  /** The operations that depend on their operands and on the store, but not on any local name. */
  enum Kind {
    METHOD_CALL,
    METHOD_STATEMENT,
    VALUE_CALL,
    VALUE_STATEMENT,
    ATTRIBUTE,
    OPERATOR,
    COMPARISON,
    ITERATION
  }

  /** How an operation is performed. */
  private record Manner(Kind kind, String name, boolean isSpecialized, boolean isPython2) {
    // Written out for speed: nearly every expression looks one up.
    @Override
    public boolean equals(Object other) {
      return other instanceof Manner that
          && kind == that.kind
          && name.equals(that.name)
          && isSpecialized == that.isSpecialized
          && isPython2 == that.isPython2;
    }

    @Override
    public int hashCode() {
      return name.hashCode() * 31 + kind.name().hashCode() * 2 + (isSpecialized ? 1 : 0);
    }
  }

  private record Entry(LimitLog.Logged<Type> result, Effects effects, boolean stops, int time) {}

  private final BoundedCache<Question, Entry> entries = new BoundedCache<>();

  Type perform(
      Frame frame,
      Kind kind,
      Type subject,
      String name,
      List<Argument> arguments,
      Supplier<Type> work) {
    Evaluation reading = frame.reading;
    if (reading.isRecording() || reading.isDecorating() || !frame.state.isReachable()) {
      return work.get();
    }
    Store store = reading.solution().store();
    Question key =
        new Question(
            new Manner(kind, name, frame.isSpecialized(), frame.isPython2()), subject, arguments);
    Entry known = entries.find(key);
    if (known != null && known.effects().isCurrent(store, known.time())) {
      known.effects().replay(reading, frame.line());
      if (known.stops()) {
        frame.state.stop();
      }
      return known.result().reuse();
    }
    Effects effects = new Effects();
    LimitLog.Logged<Type> result = LimitLog.during(() -> reading.recordingInto(effects, work));
    if (effects.isRepeatable()) {
      entries.put(key, new Entry(result, effects, !frame.state.isReachable(), store.time()));
    }
    return result.reuse();
  }
}
