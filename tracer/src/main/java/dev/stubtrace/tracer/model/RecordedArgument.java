package dev.stubtrace.tracer.model;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What one parameter held, whether the caller passed it or it took its default.
 *
 * @param name the parameter, without stars; {@code *args} is a tuple and {@code **kwargs} a dict
 * @param onExit the same object when the call ended, if it is a container whose shape had changed
 */
public record RecordedArgument(String name, Shape shape, @Nullable Shape onExit)
    implements Comparable<RecordedArgument> {
  private static final Comparator<RecordedArgument> ORDER =
      Comparator.comparing(RecordedArgument::name)
          .thenComparing(RecordedArgument::shape)
          .thenComparing(
              RecordedArgument::onExit, Comparator.nullsFirst(Comparator.naturalOrder()));

  public RecordedArgument(String name, Shape shape) {
    this(name, shape, null);
  }

  @Override
  public int compareTo(RecordedArgument other) {
    return this == other ? 0 : ORDER.compare(this, other);
  }
}
