package dev.stubtrace.tracer.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an attribute, slot or named-tuple field of some instance held.
 *
 * @param owner the instance's own class, which may be a subclass of the one that sets the attribute
 * @param name as at run time, so a private name is mangled
 * @param previous what the same instance held when it was last seen, if that was different
 * @param setters the methods that had run and assign to it; if one is stale, so is this
 */
public record Attribute(
    ClassRef owner, String name, Shape shape, @Nullable Shape previous, List<FunctionRef> setters)
    implements Comparable<Attribute> {
  private static final Comparator<Attribute> ORDER =
      Comparator.comparing(Attribute::owner)
          .thenComparing(Attribute::name)
          .thenComparing(Attribute::shape)
          .thenComparing(Attribute::previous, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(Attribute::setters, Ordering.lists());

  public Attribute {
    setters = Ordering.sortedSet(setters);
  }

  public Attribute(ClassRef owner, String name, Shape shape, @Nullable Shape previous) {
    this(owner, name, shape, previous, List.of());
  }

  @Override
  public int compareTo(Attribute other) {
    return ORDER.compare(this, other);
  }
}
