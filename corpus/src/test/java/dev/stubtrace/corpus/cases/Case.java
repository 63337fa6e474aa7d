package dev.stubtrace.corpus.cases;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Mypy;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder of {@code corpus/cases} or {@code corpus/frameworks}: a library, a run to trace, and a
 * client that judges the stub.
 */
record Case(Path folder) {
  private static final String DRIVER = "drive.py";
  private static final String CLIENT = "use.py";

  static List<Case> allIn(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Repository.CORPUS.resolve(folder))) {
      return files
          .filter(file -> file.endsWith(CLIENT))
          .sorted()
          .map(client -> new Case(client.getParent()))
          .toList();
    }
  }

  String name() {
    return folder.getParent().getFileName() + "-" + folder.getFileName();
  }

  /**
   * Traces the run and writes the stubs twice: beside the clients, and for mypy's older Python.
   *
   * @return what went wrong on the way, including the findings of stubtrace's own checker and the
   *     repairs that were not declared
   */
  List<String> generate(Path projectFolder, Path forPyright, Path forMypy) {
    String library = Files.exists(folder.resolve("lib")) ? "lib" : "lib.py";
    Workspace project =
        Workspace.in(projectFolder)
            .copy(folder.resolve(library), library)
            .copy(folder.resolve(DRIVER), DRIVER);
    List<String> faults = new ArrayList<>(trace(project));
    CommandResult modern = project.stubtrace("stub", "lib", "--out", forPyright.toString());
    CommandResult older =
        project.stubtrace(
            "stub", "lib", "--out", forMypy.toString(), "--python-version", Mypy.PYTHON_VERSION);
    faults.addAll(CaseRepairs.mismatches(folder, project, List.of(modern, older)));
    Stream.of(modern, project.stubtrace("check", forPyright.toString()), older)
        .filter(outcome -> outcome.status() != 0)
        .forEach(outcome -> faults.add(outcome.out() + outcome.err()));
    Workspace judged = Workspace.in(forPyright).copy(folder.resolve(CLIENT), CLIENT);
    if (!isPython2()) {
      judged.copy(folder.resolve(DRIVER), DRIVER);
    }
    return faults;
  }

  private List<String> trace(Workspace project) {
    if (isPython2()) {
      CommandResult run = project.stubtrace("run", "--jython", DRIVER);
      return run.status() == 0 ? List.of() : List.of("the run failed: " + run);
    }
    String python =
        requirements().isEmpty()
            ? Pythons.modern()
            : Pythons.with(requirements().toArray(String[]::new));
    CommandResult plain = project.execute(python, DRIVER);
    CommandResult traced = project.stubtrace("run", "--python", python, DRIVER);
    return traced.equals(plain) ? List.of() : List.of("tracing changed " + plain + " to " + traced);
  }

  /** The modules that it needs installed. */
  List<String> requirements() {
    return Files.exists(folder.resolve("requires"))
        ? Workspace.in(folder).read("requires").lines().toList()
        : List.of();
  }

  private boolean isPython2() {
    return folder.getParent().endsWith("python2");
  }

  /** Pyright must reject each line of the client that ends in {@code # E}, and nothing else. */
  List<String> judge(List<Finding> errors) {
    List<Finding> unexpected = new ArrayList<>(errors);
    unexpected.removeIf(error -> !error.file().startsWith(name() + "/"));
    List<String> faults = new ArrayList<>();
    List<String> lines = Workspace.in(folder).read(CLIENT).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      if (lines.get(i).stripTrailing().endsWith("# E")
          && !unexpected.removeIf(
              error -> error.file().endsWith("/" + CLIENT) && error.line() == line)) {
        faults.add(CLIENT + ":" + line + ": accepted: " + lines.get(i).strip());
      }
    }
    unexpected.forEach(error -> faults.add(error.toString()));
    return faults;
  }
}
