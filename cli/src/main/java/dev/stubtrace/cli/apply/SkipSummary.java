package dev.stubtrace.cli.apply;

import dev.stubtrace.stubgen.apply.Skip;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says what was skipped, in one line for each cause. */
final class SkipSummary {
  private record Located(String file, Skip skip) {
    String place() {
      return file + ":" + skip.line();
    }
  }

  private final Map<String, List<Located>> byCause = new LinkedHashMap<>();

  void add(String file, Skip skip) {
    byCause.computeIfAbsent(skip.cause(), unused -> new ArrayList<>()).add(new Located(file, skip));
  }

  List<String> lines(boolean listsEach) {
    List<String> lines = new ArrayList<>();
    byCause.forEach(
        (cause, skips) -> {
          Located first = skips.get(0);
          if (listsEach || skips.size() == 1) {
            skips.forEach(
                one ->
                    lines.add(
                        one.place()
                            + ": skipped "
                            + one.skip().qualname()
                            + ": "
                            + one.skip().reason()));
          } else {
            lines.add(
                "%s: skipped %s and %d more: %s"
                    .formatted(first.place(), first.skip().qualname(), skips.size() - 1, cause));
          }
        });
    if (!listsEach && byCause.values().stream().anyMatch(skips -> skips.size() > 1)) {
      lines.add("--verbose lists each that is skipped");
    }
    return lines;
  }
}
