package dev.stubtrace.cli.run;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Tells whether a run left a trace. Each process writes a file of its own. */
record TraceFolder(File folder, Set<String> earlier) {
  static TraceFolder before(Path folder) {
    return new TraceFolder(folder.toFile(), Set.copyOf(names(folder.toFile())));
  }

  boolean hasGrown() {
    for (String name : names(folder)) {
      if (name.endsWith(".jsonl") && !earlier.contains(name)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> names(File folder) {
    String[] names = folder.list();
    return names == null ? List.of() : Arrays.asList(names);
  }
}
