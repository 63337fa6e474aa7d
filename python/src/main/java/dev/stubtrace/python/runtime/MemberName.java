package dev.stubtrace.python.runtime;

/** A name inside a module, such as {@code Pattern} in {@code re}. */
public record MemberName(String module, String qualname) {
  /** Reads {@code module.name}, where the name itself has no dots. */
  static MemberName parse(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return new MemberName(dotted.substring(0, dot), dotted.substring(dot + 1));
  }

  @Override
  public String toString() {
    return module + "." + qualname;
  }
}
