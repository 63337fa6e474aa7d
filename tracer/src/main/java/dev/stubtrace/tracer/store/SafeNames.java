package dev.stubtrace.tracer.store;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.python.syntax.Identifiers;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Makes the names in a trace safe to print into a stub and to build a path from. Programs do make
 * classes with any text for a name, so those are mended, not refused.
 */
final class SafeNames {
  private static final String NAME_CHARACTERS = "\\p{L}\\p{Nl}\\p{Nd}\\p{Mn}\\p{Mc}\\p{Pc}";
  private static final Pattern NOT_IN_QUALNAME = Pattern.compile("[^" + NAME_CHARACTERS + "$]");
  // A script's module is its file name, which need be no identifier.
  private static final Pattern NOT_IN_MODULE = Pattern.compile("[^" + NAME_CHARACTERS + " -]");
  // Python 2 names a tuple parameter with a dot and its position.
  private static final Pattern MEMBER = Pattern.compile("[" + NAME_CHARACTERS + "]+|\\.\\d+");
  private static final Pattern ESCAPING_PATH =
      Pattern.compile("^$|^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)|[\\\\\\p{Cntrl}]");

  private static final Pattern PLAIN = Pattern.compile("\\w++(\\.\\w++)*+");

  private SafeNames() {}

  static String module(String name) {
    return mend(name, NOT_IN_MODULE);
  }

  static String qualname(String name) {
    return mend(name, NOT_IN_QUALNAME);
  }

  static boolean canBeWritten(String dottedName) {
    return Arrays.stream(dottedName.split("\\.", -1))
        .allMatch(part -> Identifiers.isName(part.replace('$', '_')));
  }

  static String member(String name) throws DamagedRecord {
    if (!MEMBER.matcher(name).matches()) {
      throw new DamagedRecord("a name is not an identifier");
    }
    return name;
  }

  static String path(String path) throws DamagedRecord {
    if (ESCAPING_PATH.matcher(path).find()) {
      throw new DamagedRecord("a path leads out of the project");
    }
    return path;
  }

  private static String mend(String dottedName, Pattern unwanted) {
    if (PLAIN.matcher(dottedName).matches()) {
      return dottedName;
    }
    return Arrays.stream(dottedName.split("\\.", -1))
        .map(part -> isMarker(part) ? part : unwanted.matcher(part).replaceAll("_"))
        .map(part -> part.isBlank() ? "_" : part)
        .collect(joining("."));
  }

  private static boolean isMarker(String part) {
    return part.equals("<locals>") || part.equals("<lambda>") || part.equals("<unnamed>");
  }
}
