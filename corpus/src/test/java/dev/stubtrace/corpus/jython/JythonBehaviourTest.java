package dev.stubtrace.corpus.jython;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.tracer.model.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JythonBehaviourTest {
  @TempDir Path folder;

  @Test
  void aTracedProgramBehavesAsOnPlainJythonAndLeavesOnlyTraces() throws IOException {
    Workspace project = Workspace.in(folder).copy("fixtures/jython/behaviour").withInput("hello\n");

    CommandResult plain = project.execute(JythonRuns.plain(project, "main.py", "-x", "a b"));
    CommandResult traced = project.execute(JythonRuns.traced(project, "main.py", "-x", "a b"));

    assertThat(plain.exited(1).err()).contains("HELLO", "ZeroDivisionError", "GOODBYE");
    assertThat(traced).isEqualTo(plain);
    try (Stream<Path> files = Files.list(project.root())) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder(".stubtrace", "helper.py", "main.py", "server.py");
    }
  }

  @Test
  void aKilledModuleKeepsWhatItShowedTwoSecondsEarlier() throws Exception {
    Workspace project = Workspace.in(folder).copy("fixtures/jython/behaviour");
    Process server =
        project
            .process(JythonRuns.traced(project, "-m", "server"))
            .redirectOutput(ProcessBuilder.Redirect.PIPE)
            .start();
    try {
      assertThat(server.inputReader(UTF_8).readLine()).isEqualTo("two seconds later");
    } finally {
      server.destroyForcibly().waitFor();
    }

    Trace trace = JythonRuns.trace(project);
    assertThat(JythonRuns.calls(trace, "shout")).hasSize(1);
    assertThat(JythonRuns.calls(trace, "serve")).hasSize(1);
  }
}
