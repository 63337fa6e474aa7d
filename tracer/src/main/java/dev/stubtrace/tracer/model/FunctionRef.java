package dev.stubtrace.tracer.model;

import java.util.Comparator;

/**
 * One version of a function or lambda, wherever in its file it stands.
 *
 * @param path the file, as {@link TracedFile#path} spells it
 * @param qualname as in Python 3: {@code Cart.total.<locals>.<lambda>}
 * @param fingerprint a hash of the function's syntax tree
 */
public record FunctionRef(String path, String qualname, String fingerprint)
    implements Comparable<FunctionRef> {
  private static final Comparator<FunctionRef> ORDER =
      Comparator.comparing(FunctionRef::path)
          .thenComparing(FunctionRef::qualname)
          .thenComparing(FunctionRef::fingerprint);

  @Override
  public int compareTo(FunctionRef other) {
    return this == other ? 0 : ORDER.compare(this, other);
  }
}
