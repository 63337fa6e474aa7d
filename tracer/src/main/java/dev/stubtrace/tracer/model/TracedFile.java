package dev.stubtrace.tracer.model;

import dev.stubtrace.python.PythonVersion;
import java.util.Comparator;

/**
 * A source file that ran under the tracer.
 *
 * @param path with forward slashes, relative to the project; for a file outside the project, {@link
 *     #INSTALLED} and then its path below one of the {@link Trace#importRoots}
 * @param origin {@code TRACED} or {@code SCRIPT}
 * @param python the language version of the interpreter
 */
public record TracedFile(String path, String module, Origin origin, PythonVersion python)
    implements Comparable<TracedFile> {
  public static final String INSTALLED = "<installed>/";

  private static final Comparator<TracedFile> ORDER =
      Comparator.comparing(TracedFile::module)
          .thenComparing(TracedFile::path)
          .thenComparing(TracedFile::origin)
          .thenComparing(TracedFile::python);

  public boolean isInstalled() {
    return path.startsWith(INSTALLED);
  }

  @Override
  public int compareTo(TracedFile other) {
    return ORDER.compare(this, other);
  }
}
