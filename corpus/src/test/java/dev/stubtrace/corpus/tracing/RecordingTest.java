package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the agent records, and which calls it picks. */
class RecordingTest {
  @TempDir Path folder;

  @OnEachPython
  void everyVersionRecordsTheSameCalls(String version) throws IOException {
    Workspace project = Agent.attach(Agent.fixture("recording", folder));
    assertThat(project.execute(Pythons.version(version), "drive.py").succeeded().err()).isEmpty();
    Trace trace = Agent.trace(project);

    String expected = project.read("calls.txt");
    if (!trace.files().get(0).python().isAtLeast(3, 12)) {
      expected = expected.replaceAll("raises \\w+", "raises BaseException");
    }
    assertThat(TraceText.calls(trace))
        .containsExactlyInAnyOrderElementsOf(expected.lines().toList());
    assertThat(TraceText.attributes(trace))
        .containsExactlyInAnyOrderElementsOf(project.read("attributes.txt").lines().toList());
    assertThat(TraceText.variables(trace, "objects"))
        .containsAll(project.read("variables.txt").lines().toList());
    assertThat(new TracedSources(project.root(), trace).stale()).isEmpty();
    assertThat(trace.files())
        .extracting(TracedFile::path, TracedFile::module, TracedFile::origin)
        .containsExactly(
            tuple("control.py", "control", Origin.TRACED),
            tuple("drive.py", "drive", Origin.SCRIPT),
            tuple("objects.py", "objects", Origin.TRACED));
  }

  @OnEachHook
  void samplingKeepsWhatIsRare(String version) {
    Workspace project = Agent.attach(Agent.fixture("sampling", folder));
    project.execute(Pythons.version(version), "rare.py").succeeded();

    assertThat(Agent.calls(project))
        .contains(
            "rare_return(number: int, scale: ?) returns #0 str",
            "hot(value: float) returns #0 float",
            "hot(value: str) returns #0 str",
            "total(tree: list[int]) returns #1 int")
        .anyMatch(call -> call.startsWith("rare_raise(number: int) raises"))
        .anyMatch(call -> call.matches("numbers\\(count: int\\) yields .*str ends"));
  }

  @OnEachHook
  void aScriptsManyLocalSubclassesAreRecordedAsAFew(String version) {
    Workspace project =
        Agent.attach(Workspace.in(folder))
            .write("forms.py", "class Form: pass\ndef submit(form): pass\n");
    StringBuilder script = new StringBuilder("import forms\n");
    for (int i = 0; i < 40; i++) {
      script.append(
          "def case():\n  class Form%1$d(forms.Form): pass\n  forms.submit(Form%1$d())\ncase()\n"
              .formatted(i));
    }
    project
        .write("drive.py", script + "forms.submit(None)\n")
        .execute(Pythons.version(version), "drive.py")
        .succeeded();

    assertThat(Agent.calls(project))
        .filteredOn(call -> call.startsWith("submit("))
        .hasSize(17)
        .anyMatch(call -> call.startsWith("submit(form: None)"));
  }

  @OnEachHook
  void samplingNoticesATypeThatDrifts(String version) {
    Workspace project = Agent.attach(Agent.fixture("sampling", folder));
    project.execute(Pythons.version(version), "drift.py").succeeded();

    assertThat(Agent.calls(project)).contains("hot(value: bytes) returns #0 bytes");
  }

  @OnEachHook
  void exhaustiveTracingCountsEveryCallInNoMoreLines(String version) throws IOException {
    Workspace project = Agent.attach(Agent.fixture("sampling", folder), List.of(), List.of(), true);
    TraceStore store = new TraceStore(Agent.traces(project));
    project.execute(Pythons.version(version), "repeat.py", "300").succeeded();
    int lines = Files.readAllLines(store.files().get(0)).size();
    store.clean();
    project.execute(Pythons.version(version), "repeat.py", "3000").succeeded();

    Trace trace = Agent.trace(project);
    assertThat(trace.callsOf(trace.functions().get(0)))
        .extracting(Call::count)
        .containsExactlyInAnyOrder(1000L, 2000L);
    assertThat(Files.readAllLines(store.files().get(0))).hasSize(lines);
  }

  @OnEachHook
  void noTraceHoldsTheProgramsData(String version) throws IOException {
    Workspace project = Agent.attach(Agent.fixture("secrets", folder)).with("PLANTED", "hunter2");
    project.execute(Pythons.version(version), "drive.py").succeeded();

    Path file = new TraceStore(Agent.traces(project)).files().get(0);
    assertThat(Files.readString(file))
        .doesNotContain(
            "hunter2", "31337424242", "no-name", "constant-key", "host", project.root().toString());
    assertThat(Agent.calls(project)).anyMatch(call -> call.contains("{constant-key: int}"));
  }

  @Test
  void includeReachesInstalledPackagesAndExcludeLeavesOut() {
    Workspace project = Workspace.in(folder).write("main.py", "import json\njson.loads('1')\n");
    Agent.attach(project, List.of("json"), List.of("json.encoder", "json.scanner"), false);
    project.execute(Pythons.modern(), "main.py").succeeded();

    Trace trace = Agent.trace(project);
    assertThat(trace.files())
        .extracting(TracedFile::path)
        .containsExactly("<installed>/json/__init__.py", "<installed>/json/decoder.py");
    TracedSources sources = new TracedSources(project.root(), trace);
    assertThat(sources.locate("<installed>/json/decoder.py")).isPresent();
    assertThat(sources.stale()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-m shop.cli", "shop/cli.py", "again.py"})
  void aModuleRunAsMainKeepsItsName(String arguments) {
    Workspace project =
        Workspace.in(folder.resolve("a folder"))
            .write("shop/__init__.py", "")
            .write("again.py", "import runpy\nrunpy.run_module('shop.cli', run_name='__main__')")
            .write("shop/cli.py", "class Cart:\n  def __init__(self):\n    self.n = 1\nCart()\n");
    List<String> command = new ArrayList<>(List.of(arguments.split(" ", -1)));
    command.add(0, Pythons.modern());
    Agent.attach(project).execute(command).succeeded();

    assertThat(Agent.trace(project).attributesOf("shop.cli", "Cart"))
        .singleElement()
        .matches(seen -> seen.owner().importable() && seen.owner().origin() == Origin.TRACED);
  }

  @Test
  void aFileUnderTwoNamesHasTheOneThatItsClientsUse() {
    Workspace project =
        Workspace.in(folder)
            .write("src/shop/__init__.py", "")
            .write("src/shop/cart.py", "def add(n): return n\n")
            .with("PYTHONPATH", "src");
    Agent.attach(project)
        .execute(Pythons.modern(), "-c", "import src.shop.cart, shop.cart; shop.cart.add(1)")
        .succeeded();
    assertThat(Agent.trace(project).modules()).containsExactly("shop", "shop.cart");
  }

  @Test
  void zippedCodeGetsAWarningThatSaysSo() {
    Workspace project = Workspace.in(folder).write("packed.py", "def f(): pass\nf()\n");
    project.execute(Pythons.modern(), "-m", "zipfile", "-c", "code.zip", "packed.py").succeeded();
    String code = "import sys; sys.path.insert(0, 'code.zip'); import packed";
    assertThat(Agent.attach(project).execute(Pythons.modern(), "-c", code).succeeded().err())
        .containsOnlyOnce("code.zip is not traced, as it is zipped");
  }
}
