package dev.stubtrace.tracer.model;

import java.util.Comparator;

/**
 * What a name in a module's or a class's namespace held. Functions, classes and imports count too.
 *
 * @param scope the qualname of the class, or empty for the module itself
 */
public record Variable(String module, String scope, String name, Moment moment, Shape shape)
    implements Comparable<Variable> {
  private static final Comparator<Variable> ORDER =
      Comparator.comparing(Variable::module)
          .thenComparing(Variable::scope)
          .thenComparing(Variable::name)
          .thenComparing(Variable::moment)
          .thenComparing(Variable::shape);

  /** When the namespace was read. */
  public enum Moment {
    /** As the module's code finished. */
    IMPORT,
    /** As tracing ended; recorded only where the shape differs from that after import. */
    EXIT
  }

  @Override
  public int compareTo(Variable other) {
    return ORDER.compare(this, other);
  }
}
