package dev.stubtrace.tracer.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class, under the name that it had at run time.
 *
 * @param module its {@code __module__}; for code run as {@code __main__}, the file's module
 * @param path its file, as {@link TracedFile#path} spells it, unless it comes from elsewhere
 * @param importable whether importing the module and following the qualname gives this class
 * @param ancestors the method resolution order after the class itself, {@code object} included
 */
public record ClassRef(
    String module,
    String qualname,
    @Nullable String path,
    Origin origin,
    boolean importable,
    List<ClassRef> ancestors)
    implements Comparable<ClassRef> {
  private static final Comparator<ClassRef> WITHOUT_ANCESTORS =
      Comparator.comparing(ClassRef::module)
          .thenComparing(ClassRef::qualname)
          .thenComparing(ClassRef::path, Comparator.nullsFirst(Comparator.naturalOrder()))
          .thenComparing(ClassRef::origin)
          .thenComparing(ClassRef::importable);
  private static final Comparator<ClassRef> ORDER =
      WITHOUT_ANCESTORS.thenComparing(ClassRef::ancestors, Ordering.lists(WITHOUT_ANCESTORS));

  public ClassRef {
    ancestors = List.copyOf(ancestors);
  }

  /** The class itself, and then its ancestors. */
  public Stream<ClassRef> lineage() {
    return Stream.concat(Stream.of(this), ancestors.stream());
  }

  /** The dotted name: {@code collections.OrderedDict}. */
  public String fullName() {
    return module + "." + qualname;
  }

  @Override
  public int compareTo(ClassRef other) {
    return this == other ? 0 : ORDER.compare(this, other);
  }

  // Each ancestor lists its own ancestors, so the generated methods would take exponential time.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassRef that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * module.hashCode() + qualname.hashCode();
  }

  @Override
  public String toString() {
    return fullName();
  }
}
