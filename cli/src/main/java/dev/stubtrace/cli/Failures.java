package dev.stubtrace.cli;

import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.Spelling;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message. */
final class Failures {
  private static final String DEBUG_VARIABLE = "STUBTRACE_DEBUG";

  private Failures() {}

  static int report(Throwable failure, Invocation invocation) {
    Console console = invocation.console();
    if (invocation.variable(DEBUG_VARIABLE).isPresent()) {
      failure.printStackTrace(console.err());
    }
    // Worker threads and streams wrap what was thrown.
    Throwable innermost = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Optional<String> message = explain(cause, invocation);
      if (message.isPresent()) {
        console.error(message.get());
        return ExitStatus.BAD_INPUT;
      }
      innermost = cause;
    }
    console.error(
        "stubtrace has a bug (%s); set %s=1, run again and report the output"
            .formatted(describeBug(innermost), DEBUG_VARIABLE));
    return ExitStatus.BAD_INPUT;
  }

  static int reportMisuse(ParameterException misuse, Console console) {
    CommandSpec command = misuse.getCommandLine().getCommandSpec();
    String cause =
        misuse instanceof UnmatchedArgumentException stray
            ? describeStray(stray.getUnmatched().get(0), command)
            : String.valueOf(misuse.getMessage()).replaceFirst("^Error: ", "");
    console.error(cause + "; see `" + command.qualifiedName() + " --help`");
    return ExitStatus.BAD_INPUT;
  }

  private static String describeStray(String word, CommandSpec command) {
    boolean isOption = word.startsWith("-");
    Set<String> known = isOption ? command.optionsMap().keySet() : command.subcommands().keySet();
    if (known.isEmpty()) {
      return "unexpected argument '" + word + "'";
    }
    return "unknown %s '%s' (the nearest is %s)"
        .formatted(isOption ? "option" : "command", word, Spelling.nearest(word, known));
  }

  private static Optional<String> explain(Throwable cause, Invocation invocation) {
    if (cause instanceof InputException) {
      return Optional.ofNullable(cause.getMessage());
    }
    if (cause instanceof InvalidPathException name) {
      return Optional.of(
          name.getInput()
              + ": Java cannot use this file name; if it is not ASCII, set LC_ALL=C.UTF-8");
    }
    if (cause instanceof FileSystemException fault && fault.getFile() != null) {
      return Optional.of(
          invocation.display(invocation.resolve(fault.getFile())) + ": " + reason(fault));
    }
    if (cause instanceof IOException) {
      return Optional.of("cannot read or write a file: " + cause.getMessage());
    }
    if (cause instanceof OutOfMemoryError) {
      return Optional.of(
          String.valueOf(cause.getMessage()).contains("native thread")
              ? "Java has no room for another thread; raise the limit on memory or on processes (ulimit -v, ulimit -u)"
              : "out of memory; allow more, as in STUBTRACE_JAVA_OPTIONS=-Xmx8g");
    }
    return Optional.empty();
  }

  private static String reason(FileSystemException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied; change its permissions or choose another place";
    }
    if (fault instanceof FileAlreadyExistsException || fault instanceof NotDirectoryException) {
      return "a file stands where a folder is needed; move it or choose another place";
    }
    return fault.getReason() == null ? "cannot be used" : fault.getReason();
  }

  private static String describeBug(Throwable bug) {
    StackTraceElement[] frames = bug.getStackTrace();
    String place =
        frames.length == 0
            ? ""
            : " in " + frames[0].getFileName() + ":" + frames[0].getLineNumber();
    String detail = bug.getMessage() == null ? "" : ": " + bug.getMessage();
    return bug.getClass().getSimpleName() + place + detail;
  }
}
