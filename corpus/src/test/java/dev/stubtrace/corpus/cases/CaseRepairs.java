package dev.stubtrace.corpus.cases;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.JavaClasses;
import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Mypy;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.type.QualifiedName;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares the repairs that the stubs of a case needed with those that its {@code repairs} file
 * declares.
 */
final class CaseRepairs {
  private static final String FILE = "repairs";
  private static final String NONE = " 0 fallbacks, 0 'type: ignore' comments";

  private CaseRepairs() {}

  /**
   * The command only counts repairs. So where it counted any, the analysis runs again to name them.
   */
  static List<String> mismatches(Path folder, Workspace project, List<CommandResult> stubRuns) {
    boolean anyNeeded =
        stubRuns.stream().anyMatch(run -> run.status() == 0 && !run.err().contains(NONE));
    Map<String, String> needed = anyNeeded ? causesByRepair(project) : Map.of();
    List<String> declared = declaredIn(folder);
    List<String> faults = new ArrayList<>();
    needed.forEach(
        (repair, cause) -> {
          if (!declared.contains(repair)) {
            faults.add("needed but not declared: " + repair + cause);
          }
        });
    declared.stream()
        .filter(repair -> !needed.containsKey(repair))
        .forEach(repair -> faults.add("declared but not needed: " + repair));
    return faults;
  }

  private static List<String> declaredIn(Path folder) {
    String text = Files.exists(folder.resolve(FILE)) ? Workspace.in(folder).read(FILE) : "";
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }

  private static Map<String, String> causesByRepair(Workspace project) {
    ProjectTraces traces =
        ProjectTraces.load(project.root(), project.path(".stubtrace"), warning -> {});
    Analysis analysis = Analysis.of(traces, List.of("lib"), List.of(), JavaClasses.NONE);
    Map<String, String> causes = new TreeMap<>();
    for (PythonVersion version :
        List.of(analysis.program().target().version(), PythonVersion.parse(Mypy.PYTHON_VERSION))) {
      CheckedStubs stubs =
          CheckedStubs.of(new StubStyle(analysis, module -> version, module -> false), () -> {});
      for (ModuleInterface module : analysis.modules()) {
        stubs
            .fallbacksIn(module.name())
            .forEach(name -> causes.put("fallback " + label(name), cause(name, stubs)));
        stubs
            .ignoresIn(module.name())
            .forEach(name -> causes.put("ignore " + label(name), cause(name, stubs)));
      }
    }
    return causes;
  }

  private static String label(QualifiedName name) {
    return name.qualname().isEmpty() ? name.module() : name.module() + ":" + name.qualname();
  }

  private static String cause(QualifiedName name, CheckedStubs stubs) {
    return stubs.repairOf(name).map(repair -> " (" + repair.cause().message() + ")").orElse("");
  }
}
