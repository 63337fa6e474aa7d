package dev.stubtrace.python.type;

import java.util.Comparator;

/** Where a definition lives: its module, and its dotted path inside that module. */
public record QualifiedName(String module, String qualname) implements Comparable<QualifiedName> {
  private static final Comparator<QualifiedName> ORDER =
      Comparator.comparing(QualifiedName::module).thenComparing(QualifiedName::qualname);

  public static QualifiedName builtin(String name) {
    return new QualifiedName("builtins", name);
  }

  /** A name of {@code typing}, which is also where typeshed defines {@code collections.abc}. */
  public static QualifiedName typing(String name) {
    return new QualifiedName("typing", name);
  }

  public String simpleName() {
    return qualname.substring(qualname.lastIndexOf('.') + 1);
  }

  public QualifiedName member(String name) {
    return new QualifiedName(module, qualname.isEmpty() ? name : qualname + "." + name);
  }

  public boolean isBuiltin(String name) {
    return qualname.equals(name) && module.equals("builtins");
  }

  @Override
  public int compareTo(QualifiedName other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return qualname.isEmpty() ? module : module + "." + qualname;
  }

  // Written out, because a record's own go through method handles, which start slowly.
  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof QualifiedName that
            && qualname.equals(that.qualname)
            && module.equals(that.module));
  }

  @Override
  public int hashCode() {
    return module.hashCode() * 31 + qualname.hashCode();
  }
}
