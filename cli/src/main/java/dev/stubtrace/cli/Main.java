package dev.stubtrace.cli;

import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code stubtrace} command. */
public final class Main {
  /** Syntax trees and types are walked recursively. Only the pages that are touched cost memory. */
  private static final long STACK_BYTES = 512L << 20;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(Invocation.ofThisProcess(), arguments));
  }

  /** Carries out one command line and returns its exit status. */
  public static int execute(Invocation invocation, String... arguments) {
    Console console = invocation.console();
    FutureTask<Integer> command = new FutureTask<>(() -> dispatch(invocation, arguments));
    try {
      new Thread(null, command, "stubtrace", STACK_BYTES).start();
      return command.get();
    } catch (ExecutionException | OutOfMemoryError failure) {
      return Failures.report(failure, invocation);
    } catch (InterruptedException interrupted) {
      command.cancel(true);
      Thread.currentThread().interrupt();
      return ExitStatus.INTERRUPTED;
    } finally {
      console.out().flush();
    }
  }

  private static int dispatch(Invocation invocation, String[] arguments)
      throws IOException, InterruptedException {
    Console console = invocation.console();
    if (!Files.isDirectory(invocation.directory())) {
      throw new InvalidPathException(invocation.directory().toString(), "misread working folder");
    }
    CommandLine parser = Commands.parserFor(List.of(arguments), invocation);
    List<CommandLine> path;
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      path = parsed.asCommandLineList();
    } catch (ParameterException misuse) {
      return Failures.reportMisuse(misuse, console);
    }
    Ansi ansi = console.isColoured() ? Ansi.ON : Ansi.OFF;
    for (CommandLine command : path) {
      if (command.isUsageHelpRequested()) {
        command.usage(console.out(), ansi);
        return ExitStatus.OK;
      }
      if (command.isVersionHelpRequested()) {
        command.printVersionHelp(console.out(), ansi);
        return ExitStatus.OK;
      }
    }
    Object chosen = path.get(path.size() - 1).getCommand();
    if (chosen instanceof Subcommand subcommand) {
      return subcommand.execute(invocation);
    }
    parser.usage(console.err(), Ansi.OFF);
    return ExitStatus.BAD_INPUT;
  }
}
