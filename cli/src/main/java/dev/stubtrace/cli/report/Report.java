package dev.stubtrace.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The modules of a project, by name, and what to do about them next. */
record Report(List<ModuleReport> modules, StrictSettings strict) {
  private static final int SUGGESTIONS = 5;

  /** A module that is worth annotating now. */
  record Suggestion(String module, String reason) {}

  Coverage coverage() {
    return Coverage.sum(modules.stream().map(ModuleReport::coverage));
  }

  /** The names of the modules that still lack annotations. */
  Set<String> unannotated() {
    return modules.stream()
        .filter(module -> !module.isAnnotated())
        .map(ModuleReport::name)
        .collect(Collectors.toSet());
  }

  /**
   * From the bottom up, since a module's types are only checked once those it imports have theirs.
   * Among equals comes first the one with the least left to guess, and then the most used.
   */
  List<Suggestion> suggestions() {
    Set<String> pending = unannotated();
    Map<String, Long> importers =
        modules.stream()
            .flatMap(module -> module.imports().stream())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    Function<ModuleReport, List<String>> waitsFor =
        module -> module.imports().stream().filter(pending::contains).toList();
    return modules.stream()
        .filter(module -> pending.contains(module.name()) && module.gainsByApply())
        .sorted(
            Comparator.<ModuleReport>comparingInt(module -> waitsFor.apply(module).size())
                .thenComparingDouble(module -> -module.coverage().percentTyped())
                .thenComparingLong(module -> -importers.getOrDefault(module.name(), 0L)))
        .limit(SUGGESTIONS)
        .map(
            module ->
                suggest(module, waitsFor.apply(module), importers.getOrDefault(module.name(), 0L)))
        .toList();
  }

  private static Suggestion suggest(ModuleReport module, List<String> waitsFor, long importers) {
    var reason = new StringJoiner("; ");
    reason.add(module.coverage().percentText() + " of its types are known");
    if (waitsFor.isEmpty()) {
      reason.add("imports no unannotated module");
    } else {
      reason.add(
          waitsFor.size() > 2
              ? "imports " + waitsFor.size() + " unannotated modules"
              : "best after " + String.join(" and ", waitsFor));
    }
    if (importers > 0) {
      reason.add("used by " + importers + (importers == 1 ? " module" : " modules"));
    }
    return new Suggestion(module.name(), reason.toString());
  }
}
