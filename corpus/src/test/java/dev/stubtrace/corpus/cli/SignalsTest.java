package dev.stubtrace.corpus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SignalsTest {
  private static String python;

  private Workspace project;
  private Process stubtrace;
  private ProcessHandle program;
  private BufferedReader heard;

  @BeforeAll
  static void findPython() {
    python = Pythons.modern();
  }

  @BeforeEach
  void startListener(@TempDir Path folder) throws IOException {
    project = Workspace.in(folder).copy("fixtures/run/signals");
    List<String> command = new ArrayList<>(List.of(python, "own_group.py"));
    command.addAll(Workspace.stubtraceCommand("run", "--python", python, "listener.py"));
    stubtrace = project.process(command).redirectError(Redirect.DISCARD).start();
    heard = stubtrace.inputReader(UTF_8);
    program = ProcessHandle.of(Long.parseLong(heard.readLine())).orElseThrow();
  }

  @AfterEach
  void stop() {
    program.destroyForcibly();
    stubtrace.destroyForcibly();
  }

  @Test
  void eachSignalArrivesOnceWhetherSentToStubtraceOrToItsGroup() throws Exception {
    for (String name : List.of("INT", "HUP", "USR1")) {
      for (long target : List.of(stubtrace.pid(), -stubtrace.pid())) {
        send(name, target);
        assertThat(heard.readLine()).isEqualTo("SIG" + name);
      }
    }
    send("TERM", stubtrace.pid());
    assertThat(heard.lines()).containsExactly("SIGTERM");
    assertThat(stubtrace.waitFor()).isEqualTo(3);
  }

  @Test
  void killingStubtraceOutrightEndsTheProgram() throws Exception {
    send("KILL", stubtrace.pid());
    assertThat(program.onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
  }

  private void send(String signal, long target) {
    project.execute("/bin/sh", "-c", "kill -s " + signal + " -- " + target).succeeded();
  }
}
