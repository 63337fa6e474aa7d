package dev.stubtrace.corpus.harness;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command ended, and what it printed. */
public record CommandResult(int status, String out, String err) {
  public CommandResult succeeded() {
    return exited(0);
  }

  public CommandResult exited(int expected) {
    assertThat(status).as("exit status of %s", this).isEqualTo(expected);
    return this;
  }

  /** Asserts a refusal of bad input: status 2, and one error that holds all the {@code parts}. */
  public void refused(String... parts) {
    exited(2);
    assertThat(err).doesNotContain("\tat ", "has a bug");
    assertThat(err.lines().filter(line -> line.startsWith("error: ")))
        .singleElement()
        .asString()
        .contains(parts);
  }
}
