package dev.stubtrace.python.legacy;

/** A name inside a module, such as {@code Pattern} in {@code re}. */
public record MemberName(String module, String qualname) {
  /** Reads {@code module.name}, where the name itself has no dots. */
  public static MemberName parse(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return new MemberName(dotted.substring(0, dot), dotted.substring(dot + 1));
  }

  @Override
  public String toString() {
    return module + "." + qualname;
  }
}
