package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.python.InputException;
import java.io.IOException;

/** Runs the traced program as if it stood in this process's place. */
final class ChildProcess {
  private ChildProcess() {}

  /** Returns the program's exit status, which is 128 plus the signal's number if one ended it. */
  static int run(ProcessBuilder program, Invocation invocation, Runnable onStarted)
      throws InterruptedException {
    try (SignalRelay relay = SignalRelay.open()) {
      Process process = relay.start(invocation.programStreams().apply(program));
      onStarted.run();
      return process.waitFor();
    } catch (IOException fault) {
      Throwable cause = fault.getCause() == null ? fault : fault.getCause();
      throw new InputException(
          "%s: cannot be started (%s); check that it runs on its own"
              .formatted(program.command().get(0), cause.getMessage()),
          fault);
    }
  }
}
