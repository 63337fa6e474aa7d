package dev.stubtrace.cli.frame;

import java.io.IOException;

/** A command whose options picocli has filled in. Options of type {@code Path} are absolute. */
public interface Subcommand {
  /** Returns the exit status. */
  int execute(Invocation invocation) throws IOException, InterruptedException;
}
