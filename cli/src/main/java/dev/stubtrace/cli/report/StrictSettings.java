package dev.stubtrace.cli.report;

import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.outside.CheckerError;
import dev.stubtrace.cli.outside.InstalledChecker;
import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings that hold finished modules to mypy's strict mode. *
 *
 * @param toml tables for {@code pyproject.toml}; empty if no module is ready
 * @param obstacles for each other module that is fully annotated, why it is not ready
 */
record StrictSettings(List<String> ready, String toml, List<String> obstacles) {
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

  /**
   * Of the modules whose functions are all annotated and agree with the run, mypy itself has to
   * accept each. Without mypy none is ready.
   */
  static StrictSettings of(
      List<ModuleReport> modules, Optional<InstalledChecker> mypy, Project project)
      throws IOException {
    Set<String> unannotated =
        modules.stream()
            .filter(module -> !module.isAnnotated())
            .map(ModuleReport::name)
            .collect(Collectors.toSet());
    List<ModuleReport> finished =
        modules.stream()
            .filter(
                module ->
                    !module.functions().isEmpty()
                        && module.isAnnotated()
                        && module.contradictions().isEmpty())
            .toList();
    List<ModuleReport> tried =
        finished.stream().filter(module -> !module.isPython2() && mypy.isPresent()).toList();
    Map<Path, CheckerError> failures =
        tried.isEmpty()
            ? Map.of()
            : firstErrors(tried, toml(tried, unannotated), mypy.orElseThrow(), project.root());
    List<ModuleReport> ready =
        tried.stream()
            .filter(module -> !failures.containsKey(module.source().source().path()))
            .toList();
    List<String> obstacles =
        finished.stream()
            .filter(module -> !ready.contains(module))
            .map(
                module -> {
                  CheckerError error = failures.get(module.source().source().path());
                  return module.path()
                      + (error != null
                          ? ":" + error.line() + ": " + error.message()
                          : module.isPython2()
                              ? ": mypy reads only Python 3"
                              : ": install mypy to have it tried");
                })
            .toList();
    return new StrictSettings(
        ready.stream().map(ModuleReport::name).toList(), toml(ready, unannotated), obstacles);
  }

  /** With no other settings, so that no plugin runs the project's code. */
  private static Map<Path, CheckerError> firstErrors(
      List<ModuleReport> modules, String settings, InstalledChecker mypy, Path root)
      throws IOException {
    Path file = Files.createTempFile("stubtrace", ".toml");
    try {
      Files.writeString(file, "[tool.mypy]\n" + settings);
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "--config-file=" + file,
                  "--cache-dir=" + ProcessBuilder.Redirect.DISCARD.file(),
                  "--follow-imports=silent"));
      modules.forEach(module -> arguments.add(module.source().source().path().toString()));
      return mypy.errorsIn(root, arguments).stream()
          .collect(
              Collectors.toMap(
                  error -> root.resolve(error.file()).normalize(),
                  error -> error,
                  (first, later) -> first));
    } catch (InputException unchecked) {
      return modules.stream()
          .map(module -> module.source().source().path())
          .collect(
              Collectors.toMap(
                  path -> path,
                  path -> new CheckerError(path, 1, "", String.valueOf(unchecked.getMessage()))));
    } finally {
      Files.delete(file);
    }
  }

  private static String toml(List<ModuleReport> modules, Set<String> unannotated) {
    Map<Boolean, List<ModuleReport>> byCallsTyped =
        modules.stream()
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
