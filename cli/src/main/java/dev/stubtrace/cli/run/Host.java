package dev.stubtrace.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.cli.jython.EmbeddedJython;
import dev.stubtrace.cli.jython.JavaOptions;
import dev.stubtrace.cli.run.ProgramSource.Clue;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.cpython.CPythonHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What runs the program and records it. */
sealed interface Host {
  ProcessBuilder process(ProgramToRun program, TraceOptions options, Invocation invocation);

  /** A message, if {@code search} finds code in the dialect that this host cannot run. */
  Optional<String> objection(Function<Dialect, Optional<Clue>> search, Invocation invocation);

  /** What to consider when a program has failed on this host. */
  default Optional<String> caveat() {
    return Optional.empty();
  }

  /** One interpreter, and every CPython that it starts. */
  record CPython(InstalledPython interpreter) implements Host {
    @Override
    public ProcessBuilder process(
        ProgramToRun program, TraceOptions options, Invocation invocation) {
      return withAgent(interpreter.executable().toString(), program.words(), options, invocation);
    }

    @Override
    public Optional<String> objection(
        Function<Dialect, Optional<Clue>> search, Invocation invocation) {
      return search
          .apply(Dialect.PYTHON_2)
          .map(
              clue ->
                  clue.describe(invocation)
                      + ", and the host is "
                      + interpreter
                      + "; run with --jython");
    }
  }

  /** Whichever CPythons a command starts, and the Jython inside it if it is {@code java}. */
  record Command(JavaOptions java, boolean reachesEveryJvm) implements Host {
    @Override
    public ProcessBuilder process(
        ProgramToRun program, TraceOptions options, Invocation invocation) {
      String executable = SearchPath.find(program.name(), invocation).orElseThrow().toString();
      List<String> arguments = new ArrayList<>(program.arguments());
      Map<String, String> environment = invocation.environment();
      if (reachesEveryJvm) {
        environment = java.environmentForEveryJvm(options, environment);
      } else if (program.isJava()) {
        arguments.addAll(0, java.withAgent(options, environment));
        environment = java.environment(environment);
      }
      return withAgent(executable, arguments, options, invocation.withEnvironment(environment));
    }

    @Override
    public Optional<String> objection(
        Function<Dialect, Optional<Clue>> search, Invocation invocation) {
      return Optional.empty();
    }
  }

  /** The embedded Jython. */
  record Jython(JavaOptions java) implements Host {
    /** The platform wheel's launcher sets this where the user has no Java. */
    private static final String OWN_RUNTIME = "stubtrace.own_runtime";

    @Override
    public Optional<String> caveat() {
      return Boolean.getBoolean(OWN_RUNTIME)
          ? Optional.of(
              "this ran on stubtrace's own Java runtime, which has Java SE but lacks most jdk.* modules; if the program needs one, install Java 17 or later, and stubtrace will use that")
          : Optional.empty();
    }

    @Override
    public ProcessBuilder process(
        ProgramToRun program, TraceOptions options, Invocation invocation) {
      EmbeddedJython jython =
          EmbeddedJython.running(program.words(), options, java, invocation.environment());
      ProcessBuilder process =
          invocation.withEnvironment(jython.environment()).process(jython.command());
      if (!US_ASCII
          .newEncoder()
          .canEncode(String.join(" ", jython.command()) + options.project())) {
        // Java cannot name such files in the C locale. This process's locale is known to serve.
        process.environment().put("LC_ALL", System.getenv().getOrDefault("LC_ALL", ""));
      }
      return process;
    }

    @Override
    public Optional<String> objection(
        Function<Dialect, Optional<Clue>> search, Invocation invocation) {
      return search
          .apply(Dialect.PYTHON_3)
          .map(
              clue ->
                  clue.describe(invocation)
                      + ", and the host is Jython 2.7; run with --python and a CPython 3.8 or later");
    }
  }

  private static ProcessBuilder withAgent(
      String executable, List<String> arguments, TraceOptions options, Invocation invocation) {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, executable);
    Map<String, String> environment = CPythonHost.environment(options, invocation.environment());
    return invocation.withEnvironment(environment).process(command);
  }
}
