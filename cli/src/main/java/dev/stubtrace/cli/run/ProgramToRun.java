package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.python.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What to run: a script, a module or a command, with its arguments. */
record ProgramToRun(Form form, String name, List<String> arguments) {
  enum Form {
    SCRIPT,
    MODULE,
    COMMAND
  }

  /** Throws {@link InputException} if there is no such script or command. */
  static ProgramToRun of(List<String> words, Form form, Invocation invocation) {
    if (words.isEmpty()) {
      throw new InputException(
          "nothing to run; give SCRIPT, -m MODULE or -- COMMAND, as in `stubtrace run -m pytest`");
    }
    String name = words.get(0);
    List<String> arguments = List.copyOf(words.subList(1, words.size()));
    boolean isFile = name.equals("-") || Files.exists(invocation.resolve(name));
    if (form == Form.MODULE || (form == Form.SCRIPT && isFile)) {
      return new ProgramToRun(form, name, arguments);
    }
    boolean isCommand = SearchPath.find(name, invocation).isPresent();
    if (form == Form.COMMAND && isCommand) {
      return new ProgramToRun(form, name, arguments);
    }
    if (isFile && name.endsWith(".py")) {
      return new ProgramToRun(Form.SCRIPT, name, arguments);
    }
    throw new InputException(
        form == Form.COMMAND
            ? name + ": no such command, or it is not executable; install it, or give its path"
            : name + ": no such script; " + wayOut(name, isCommand));
  }

  private static String wayOut(String script, boolean isCommand) {
    if (isCommand) {
      return "to run the command of that name, write `stubtrace run -- " + script + "`";
    }
    boolean looksLikeModule = !script.endsWith(".py") && Path.of(script).getNameCount() == 1;
    return looksLikeModule
        ? "to run a module, write `stubtrace run -m " + script + "`"
        : "check the path";
  }

  /** The words that follow the interpreter, or for a command all of them. */
  List<String> words() {
    Stream<String> head = form == Form.MODULE ? Stream.of("-m", name) : Stream.of(name);
    return Stream.concat(head, arguments.stream()).toList();
  }

  boolean isJava() {
    return form == Form.COMMAND && name.matches("(?i)(.*[/\\\\])?javaw?(\\.exe)?");
  }
}
