package dev.stubtrace.cli.pipeline;

import picocli.CommandLine.Option;

/** The flag by which a command works with no run. */
public final class TracesFlag {
  @Option(
      names = "--no-traces",
      description = "Work from the sources, their tests and their docstrings alone.")
  private boolean isWithoutTraces;

  boolean isWithoutTraces() {
    return isWithoutTraces;
  }
}
