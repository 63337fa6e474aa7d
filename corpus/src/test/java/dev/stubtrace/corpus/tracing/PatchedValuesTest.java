package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What came out of a mock or a patch is recorded as a mock, and so is no evidence. */
class PatchedValuesTest {
  @TempDir Path folder;

  @OnEachPython
  void everyVersionTellsPatchedValuesFromRealOnes(String version) {
    Workspace project = Agent.attach(Agent.fixture("patches", folder));
    project.execute(Pythons.version(version), "-m", "unittest", "test_mocks").succeeded();

    assertThat(Agent.calls(project))
        .containsExactlyInAnyOrderElementsOf(project.read("calls.txt").lines().toList());
    assertThat(TraceText.attributes(Agent.trace(project))).contains("Timer.started: mock");
  }

  @Test
  void monkeypatchCountsAsAPatch() {
    Workspace project = Agent.attach(Agent.fixture("patches", folder));
    project.execute(Pythons.with("pytest"), "-m", "pytest", "test_monkeypatch.py").succeeded();

    assertThat(Agent.calls(project))
        .containsExactlyInAnyOrder(
            "returned() returns #0 mock",
            "keep(value: mock) returns #0 mock",
            "handed_on() returns #0 mock",
            "limit() returns #0 mock",
            "option() returns #0 mock");
  }

  @Test
  void theStubHasTheRealTypesAndPassesTheReplay() {
    Workspace project = Agent.fixture("patches", folder);
    project
        .stubtrace("run", "--python", Pythons.modern(), "-m", "unittest", "test_mocks")
        .succeeded();
    project.stubtrace("stub", "lib").succeeded();

    assertThat(project.read("stubs/lib.pyi"))
        .contains(
            "started: float",
            "def returned() -> float:",
            "def handed_on() -> float:",
            "def nothing() -> float:",
            "def by_fake() -> float:",
            "def limit() -> int:");
    project.stubtrace("check", "stubs").succeeded();
  }
}
