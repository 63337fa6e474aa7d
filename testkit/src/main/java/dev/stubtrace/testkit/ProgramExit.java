package dev.stubtrace.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a short program ended, and all that it printed. */
record ProgramExit(int status, String output) {
  private static final int TIME_LIMIT_SECONDS = 60;

  /** Runs the program, with no input. */
  static ProgramExit of(ProcessBuilder program) {
    try {
      Path log = Files.createTempFile("stubtrace-test", ".txt");
      try {
        Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          throw new AssertionError(program.command() + " did not end");
        }
        return new ProgramExit(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
      } finally {
        Files.delete(log);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError(interrupted);
    }
  }
}
