package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent and the Java parser outline a file in the same way. */
class FingerprintAgreementTest {
  private static final String REAL_FILES =
      """
      import glob, os
      for name in ("dataclasses", "typing", "asyncio/tasks", "test/test_patma"):
          for path in glob.glob(os.path.join(os.path.dirname(os.__file__), name + ".py")):
              print(path)
      """;

  @OnEachPython
  void onEveryConstructAndOnStandardModules(String version, @TempDir Path folder) {
    Workspace project = Agent.attach(Agent.fixture("fingerprints", folder));
    String python = Pythons.version(version);
    List<String> files =
        new ArrayList<>(project.execute(python, "-c", REAL_FILES).out().lines().toList());
    files.add(project.path("constructs.py").toString());
    List<String> command = new ArrayList<>(List.of(python, "list_functions.py"));
    command.addAll(files);

    assertAgreement(project.execute(command), files);
  }

  @Test
  void onTheSyntaxOfPython314(@TempDir Path folder) {
    Workspace project = Agent.fixture("fingerprints", folder);
    Path pyodide = Repository.ROOT.resolve("node_modules/pyodide/pyodide.mjs");
    assumeTrue(Files.exists(pyodide), "Pyodide, which has a CPython 3.14, is not installed");
    String agent = Repository.ROOT.resolve("tracer/src/main/python").toString();

    assertAgreement(
        project.execute(
            "node",
            "on_pyodide.mjs",
            pyodide.toString(),
            agent,
            "list_functions.py",
            "newest.py",
            "constructs.py"),
        List.of(project.path("newest.py").toString(), project.path("constructs.py").toString()));
  }

  private static void assertAgreement(CommandResult agent, List<String> files) {
    List<String> expected =
        files.stream()
            .map(file -> Outline.of(Parser.parse(SourceFile.read(Path.of(file)))))
            .flatMap(outline -> outline.functions().stream())
            .map(
                found ->
                    found.qualname() + " " + found.fingerprint() + " " + found.returns().size())
            .toList();
    assertThat(agent.succeeded().out().lines()).containsExactlyInAnyOrderElementsOf(expected);
  }
}
