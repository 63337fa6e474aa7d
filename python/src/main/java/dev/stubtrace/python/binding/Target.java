package dev.stubtrace.python.binding;

import dev.stubtrace.python.PythonVersion;
import java.util.Locale;

/**
 * The Python that code is read for.
 *
 * @param version always a Python 3: the version that stubs and typeshed are read for
 * @param platform the value of {@code sys.platform}
 * @param python2 whether the sources run on Python 2.7
 */
public record Target(PythonVersion version, String platform, boolean python2) {
  /** That version on this system. For Python 2, stubs are read as for the oldest Python 3. */
  public static Target of(PythonVersion version) {
    boolean python2 = version.major() < 3;
    return new Target(python2 ? PythonVersion.OLDEST_TARGET : version, thisPlatform(), python2);
  }

  public Target withPlatform(String otherPlatform) {
    return new Target(version, otherPlatform, python2);
  }

  private static String thisPlatform() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return "win32";
    }
    return system.startsWith("mac") ? "darwin" : "linux";
  }
}
