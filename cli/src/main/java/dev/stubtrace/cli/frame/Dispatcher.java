package dev.stubtrace.cli.frame;

/** Lets one command call on others. It is the parent of every command. */
public interface Dispatcher {
  /** Carries out a command line, reports any failure, and returns the exit status. */
  int execute(Invocation invocation, String... arguments);
}
