package dev.stubtrace.tracer.model;

import java.util.Comparator;

/**
 * A value that passed through a descriptor, or that a module's {@code __getattr__} gave.
 *
 * @param scope the qualname of the class that holds the descriptor, or empty for the module
 */
public record Lookup(String module, String scope, String name, Way way, Shape shape)
    implements Comparable<Lookup> {
  private static final Comparator<Lookup> ORDER =
      Comparator.comparing(Lookup::module)
          .thenComparing(Lookup::scope)
          .thenComparing(Lookup::name)
          .thenComparing(Lookup::way)
          .thenComparing(Lookup::shape);

  /** How the program came to the name. */
  public enum Way {
    MODULE,
    CLASS,
    INSTANCE,
    /** It assigned to the attribute of an instance. */
    ASSIGNED
  }

  @Override
  public int compareTo(Lookup other) {
    return ORDER.compare(this, other);
  }
}
