package dev.stubtrace.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a program ended, and what it printed. */
record ProgramExit(int status, String out, String err) {
  private static final int TIME_LIMIT_SECONDS = 300;

  /** Runs the program, with no input. */
  static ProgramExit of(ProcessBuilder program) {
    try {
      Path out = Files.createTempFile("stubtrace-test", ".out");
      Path err = Files.createTempFile("stubtrace-test", ".err");
      try {
        Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(TIME_LIMIT_SECONDS, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          throw new AssertionError(program.command() + " did not end");
        }
        return new ProgramExit(process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError(interrupted);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
