package dev.stubtrace.corpus.tracing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other threads and processes are followed, and what was recorded stays usable. */
class NothingLostTest {
  @TempDir Path folder;

  @OnEachPython
  void threadsTasksAndChildProcesses(String version) {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));

    assertThat(project.execute(Pythons.version(version), "family.py").succeeded().err()).isEmpty();
    assertThat(Agent.calls(project))
        .containsAll(seen("float", "str", "bytes", "int", "complex", "()"))
        .contains("after_chdir(value: int) returns #0 int");
  }

  @OnEachHook
  void anAbruptEndBesideAThread(String version) {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));
    project.execute(Pythons.version(version), "abrupt.py").succeeded();

    assertThat(Agent.calls(project)).containsAll(seen("int"));
  }

  @Test
  void pytestWorkers() {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));
    project
        .execute(Pythons.with("pytest", "xdist"), "-m", "pytest", "-n2", "test_lib.py")
        .succeeded();

    assertThat(Agent.calls(project))
        .containsExactlyInAnyOrderElementsOf(seen("int", "str", "bytes", "float"));
  }

  @OnEachHook
  void aKilledProcessLeavesEvenTheCallItWasIn(String version) throws Exception {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));
    serving(project, Pythons.version(version)).destroyForcibly().waitFor();

    assertThat(Agent.calls(project))
        .containsExactly(
            "seen(value: int) returns #0 int", "serve(value: list[str]) is unfinished");
  }

  @Test
  void mergingBesideARunningTrace() throws Exception {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));
    Process server = serving(project, Pythons.modern());
    project.stubtrace("merge").succeeded();
    server.getOutputStream().write('\n');
    server.getOutputStream().close();
    assertThat(server.waitFor()).isZero();
    project.stubtrace("merge").succeeded();

    assertThat(new TraceStore(Agent.traces(project)).files()).hasSize(1);
    assertThat(Agent.calls(project)).containsAll(seen("int", "float"));
  }

  @Test
  void shardsOfOtherCheckoutsAndVersionsCombine() {
    Workspace joined = Agent.fixture("processes", folder.resolve("joined"));
    for (String version : List.of("3.8", "3.13")) {
      Workspace shard = Agent.attach(Agent.fixture("processes", folder.resolve(version)));
      shard.execute(Pythons.version(version), "-c", "import lib; lib.seen([1])").succeeded();
      joined.copy(Agent.traces(shard), ".stubtrace");
    }

    Trace trace = Agent.trace(joined);
    assertThat(trace.functions()).hasSize(1);
    assertThat(trace.callsOf(trace.functions().get(0)))
        .singleElement()
        .matches(call -> call.count() == 2);
    assertThat(new TracedSources(joined.root(), trace).stale()).isEmpty();
  }

  @Test
  void onlyAChangedFunctionIsStaleAndItsAttributesGoWithIt() {
    Workspace project = Agent.attach(Agent.fixture("recording", folder));
    project.execute(Pythons.modern(), "drive.py").succeeded();
    String edited =
        project
            .read("objects.py")
            .replace("LIMIT = 10", "# A comment.\n\nLIMIT = 10")
            .replace(
                "def __init__(self, item):", "def __init__(self, item: int) -> None:  # Typed.")
            .replace("self.item = item", "'A docstring.'; self.item: int = (item)")
            .replace("self.value = None", "self.value = 0");
    project.write("objects.py", edited);

    Trace trace = Agent.trace(project);
    Set<FunctionRef> stale = new TracedSources(project.root(), trace).stale();
    assertThat(stale).extracting(FunctionRef::qualname).containsExactly("Cell.clear");
    assertThat(TraceText.attributes(trace.withoutCallsOf(stale::contains)))
        .contains("Cell.value: int", "Box.item: int")
        .noneMatch(attribute -> attribute.startsWith("Cell.value: None"));
  }

  @Test
  void listingAndCleaning() {
    Workspace project = Agent.attach(Agent.fixture("processes", folder));
    project.withInput("\n").execute(Pythons.modern(), "server.py").succeeded();
    assertThat(project.stubtrace("list-modules").out().lines()).containsExactly("lib", "server");

    project.write(".stubtrace/mine.jsonl", "{}\n").stubtrace("clean").succeeded();
    assertThat(Agent.traces(project).toFile().list())
        .containsExactlyInAnyOrder(".gitignore", "mine.jsonl");
    project.stubtrace("list-modules").refused("no traces", "stubtrace run");
    project.stubtrace("merge").refused("no traces");
  }

  private static Process serving(Workspace project, String python) throws IOException {
    Process server = project.process(List.of(python, "server.py")).start();
    assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("serving");
    return server;
  }

  private static List<String> seen(String... shapes) {
    return List.of(shapes).stream().map(s -> "seen(value: " + s + ") returns #0 " + s).toList();
  }
}
