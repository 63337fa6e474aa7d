package dev.stubtrace.python.module;

import dev.stubtrace.python.PythonVersion;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Typeshed's {@code VERSIONS} file: which versions of Python have each standard module. */
final class ModuleVersions {
  private static final Pattern ENTRY =
      Pattern.compile("^([\\w.]+): *(\\d+\\.\\d+)-(\\d+\\.\\d+)?", Pattern.MULTILINE);

  private record Range(PythonVersion first, @Nullable PythonVersion last) {
    boolean contains(PythonVersion version) {
      return version.compareTo(first) >= 0 && (last == null || version.compareTo(last) <= 0);
    }
  }

  private final Map<String, Range> ranges = new HashMap<>();

  private ModuleVersions() {}

  static ModuleVersions parse(String text) {
    ModuleVersions versions = new ModuleVersions();
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      PythonVersion last = entry.group(3) == null ? null : PythonVersion.parse(entry.group(3));
      versions.ranges.put(entry.group(1), new Range(PythonVersion.parse(entry.group(2)), last));
    }
    return versions;
  }

  boolean lists(String module) {
    return rangeOf(module).isPresent();
  }

  boolean exists(String module, PythonVersion version) {
    return rangeOf(module).filter(range -> range.contains(version)).isPresent();
  }

  /** A submodule without an entry lives as long as its package. */
  private Optional<Range> rangeOf(String module) {
    for (String name = module; !name.isEmpty(); name = ModuleNames.parent(name)) {
      Range range = ranges.get(name);
      if (range != null) {
        return Optional.of(range);
      }
    }
    return Optional.empty();
  }
}
