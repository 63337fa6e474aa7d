package dev.stubtrace.cli.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that hold finished modules to mypy's strict mode. */
final class StrictSettings {
  /**
   * What {@code --strict} turns on and a module can override; mypy takes {@code strict} only
   * globally.
   */
  private static final List<String> FLAGS =
      List.of(
          "check_untyped_defs = true",
          "disallow_any_generics = true",
          "disallow_incomplete_defs = true",
          "disallow_subclassing_any = true",
          "disallow_untyped_decorators = true",
          "disallow_untyped_defs = true",
          "implicit_reexport = false",
          "strict_equality = true",
          "warn_return_any = true",
          "warn_unused_ignores = true");

  private StrictSettings() {}

  /** The modules whose functions are all annotated, and agree with the run. */
  static List<ModuleReport> readyModules(Report report) {
    return report.modules().stream()
        .filter(module -> !module.functions().isEmpty())
        .filter(module -> module.isAnnotated() && module.contradictions().isEmpty())
        .toList();
  }

  /** Tables for {@code pyproject.toml}; empty if no module is ready. */
  static String toml(Report report) {
    Set<String> unannotated = report.unannotated();
    Map<Boolean, List<ModuleReport>> byCallsTyped =
        readyModules(report).stream()
            .collect(
                Collectors.partitioningBy(
                    module -> Collections.disjoint(module.imports(), unannotated)));
    return Stream.of(true, false)
        .map(callsTyped -> table(byCallsTyped.getOrDefault(callsTyped, List.of()), callsTyped))
        .filter(table -> !table.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String table(List<ModuleReport> modules, boolean callsTyped) {
    if (modules.isEmpty()) {
      return "";
    }
    List<String> lines = new ArrayList<>();
    lines.add("[[tool.mypy.overrides]]");
    lines.add(
        modules.stream()
            .map(module -> '"' + module.name() + '"')
            .collect(Collectors.joining(", ", "module = [", "]")));
    lines.addAll(FLAGS);
    lines.add(
        "disallow_untyped_calls = "
            + (callsTyped ? "true" : "false  # until their imports are annotated"));
    return String.join("\n", lines) + "\n";
  }
}
