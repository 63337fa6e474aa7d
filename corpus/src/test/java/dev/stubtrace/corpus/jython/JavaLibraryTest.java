package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaLibraryTest {
  @TempDir Path folder;

  @Test
  void aProjectsOwnJavaClassGetsAStubWithoutBeingInitialized() {
    Workspace project = Workspace.in(folder.resolve("my office")).copy("fixtures/jython/library");
    String source = project.path("classes/com/example/Meter.java").toString();
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, source)).isZero();
    project.with("JYTHONPATH", "classes").stubtrace("run", "--jython", "main.py").exited(3);

    project.with("JYTHONPATH", "").stubtrace("stub").succeeded();

    assertThat(System.getProperty("meter.initialized")).isNull();
    assertThat(project.read("stubs/com/example/__init__.pyi"))
        .contains("def read(self, arg0: str, /) -> int: ...");
    assertThat(project.read("stubs/meters.pyi"))
        .contains(
            "def total(meter: Meter) -> int: ...", "def reset(meter: Meter) -> Runnable: ...");
  }
}
