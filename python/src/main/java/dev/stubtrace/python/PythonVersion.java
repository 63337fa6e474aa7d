package dev.stubtrace.python;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version of the language, such as 3.12. */
public record PythonVersion(int major, int minor) implements Comparable<PythonVersion> {
  public static final PythonVersion PYTHON_2 = new PythonVersion(2, 7);
  public static final PythonVersion OLDEST_TARGET = new PythonVersion(3, 8);
  public static final PythonVersion NEWEST = new PythonVersion(3, 14);

  private static final Pattern FORM = Pattern.compile("(\\d{1,2})\\.(\\d{1,3})(\\..*)?");

  /** Reads {@code X.Y}, and ignores a patch level. */
  public static PythonVersion parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new InputException("'" + text + "' is not a Python version; write it as in 3.12");
    }
    return new PythonVersion(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
  }

  public boolean isAtLeast(int otherMajor, int otherMinor) {
    return compareTo(new PythonVersion(otherMajor, otherMinor)) >= 0;
  }

  @Override
  public int compareTo(PythonVersion other) {
    return major != other.major ? major - other.major : minor - other.minor;
  }

  @Override
  public String toString() {
    return major + "." + minor;
  }
}
