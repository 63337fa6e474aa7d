package dev.stubtrace.cli.settings;

import dev.stubtrace.python.PythonVersion;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The version specifiers of {@code requires-python}, such as {@code ">=3.9, <4"}. */
public final class RequiresPython {
  /** {@code >3.8} admits 3.8.1, so it bounds the minor version as {@code >=3.8} does. */
  private static final Pattern LOWER_BOUND =
      Pattern.compile("(?:>=?|~=?|===?|\\^)\\s*v?(\\d{1,2})(?:\\.(\\d{1,3}))?");

  private RequiresPython() {}

  /** The lowest version allowed. */
  public static Optional<PythonVersion> lowest(String specifiers) {
    return LOWER_BOUND
        .matcher(specifiers)
        .results()
        .map(RequiresPython::version)
        .max(Comparator.naturalOrder());
  }

  private static PythonVersion version(MatchResult bound) {
    return PythonVersion.parse(
        bound.group(1) + "." + (bound.group(2) == null ? "0" : bound.group(2)));
  }

  static PythonVersion nearestTarget(PythonVersion version) {
    if (version.compareTo(PythonVersion.OLDEST_TARGET) < 0) {
      return PythonVersion.OLDEST_TARGET;
    }
    return version.compareTo(PythonVersion.NEWEST) > 0 ? PythonVersion.NEWEST : version;
  }
}
