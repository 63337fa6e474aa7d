package dev.stubtrace.python.module;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Dotted module names, and how they map to paths. */
public final class ModuleNames {
  static final String STUBS_SUFFIX = "-stubs";
  private static final Set<String> TEST_NAMES = Set.of("test", "tests", "conftest");

  private ModuleNames() {}

  /** The name of the module at a path that is relative to an import root. */
  public static Optional<String> of(Path relative) {
    List<String> parts = new ArrayList<>();
    relative.forEach(part -> parts.add(part.toString()));
    parts.set(parts.size() - 1, parts.get(parts.size() - 1).replaceFirst("\\.pyi?$", ""));
    if (parts.get(0).endsWith(STUBS_SUFFIX)) {
      parts.set(0, parts.get(0).substring(0, parts.get(0).length() - STUBS_SUFFIX.length()));
    }
    if (parts.get(parts.size() - 1).equals("__init__")) {
      parts.remove(parts.size() - 1);
    }
    boolean importable = !parts.isEmpty() && parts.stream().allMatch(ModuleNames::isIdentifier);
    return importable ? Optional.of(String.join(".", parts)) : Optional.empty();
  }

  /** Where the stub of a module goes, relative to a folder of stubs. */
  public static Path stubPath(String module, boolean isPackage) {
    List<String> parts = new ArrayList<>(parts(module));
    String file = (isPackage ? "__init__" : parts.remove(parts.size() - 1)) + ".pyi";
    parts.add(file);
    return Path.of("", parts.toArray(String[]::new));
  }

  public static List<String> parts(String module) {
    return List.of(module.split("\\.", -1));
  }

  /** The package that holds a module; empty at the top level. */
  public static String parent(String module) {
    return module.substring(0, Math.max(0, module.lastIndexOf('.')));
  }

  public static String child(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  /** Whether a module is the given package or lies inside it. */
  public static boolean isWithin(String module, String outer) {
    return module.equals(outer) || module.startsWith(outer + ".");
  }

  public static boolean isValid(String module) {
    return parts(module).stream().allMatch(ModuleNames::isIdentifier);
  }

  /** Whether the name, or that of a package around it, is one that test runners collect. */
  public static boolean isTest(String module) {
    return parts(module).stream()
        .anyMatch(
            part ->
                TEST_NAMES.contains(part)
                    || part.startsWith("test_")
                    || part.endsWith("_test")
                    || part.endsWith("_tests"));
  }

  static boolean isIdentifier(String text) {
    return !text.isEmpty()
        && (text.charAt(0) == '_' || Character.isUnicodeIdentifierStart(text.codePointAt(0)))
        && text.codePoints()
            .allMatch(c -> Character.isUnicodeIdentifierPart(c) && !Character.isISOControl(c));
  }
}
