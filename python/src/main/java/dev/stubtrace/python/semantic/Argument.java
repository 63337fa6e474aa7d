package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Type;

/**
 * One argument of a call.
 *
 * @param name empty unless it is a keyword argument
 * @param type for a starred argument, that of the whole collection
 */
public record Argument(Kind kind, String name, Type type) {
  public enum Kind {
    POSITIONAL,
    KEYWORD,
    STAR,
    DOUBLE_STAR
  }

  public static Argument positional(Type type) {
    return new Argument(Kind.POSITIONAL, "", type);
  }

  public static Argument keyword(String name, Type type) {
    return new Argument(Kind.KEYWORD, name, type);
  }

  public static Argument star(Type iterable) {
    return new Argument(Kind.STAR, "", iterable);
  }

  public static Argument doubleStar(Type mapping) {
    return new Argument(Kind.DOUBLE_STAR, "", mapping);
  }

  public Argument withType(Type newType) {
    return new Argument(kind, name, newType);
  }

  // Written out for speed: arguments are the keys of several caches.
  @Override
  public boolean equals(Object other) {
    return other instanceof Argument that
        && kind == that.kind
        && name.equals(that.name)
        && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return type.hashCode() * 31 + name.hashCode() + kind.name().hashCode();
  }
}
