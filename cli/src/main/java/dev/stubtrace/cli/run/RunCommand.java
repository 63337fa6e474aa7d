package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.ClassPathFlag;
import dev.stubtrace.cli.frame.Dispatcher;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.cli.jython.JavaOptions;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import dev.stubtrace.tracer.store.TraceStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a program and records the types that flow through it. */
@Command(
    name = "run",
    description = "Run a program and record its types.",
    customSynopsis = {
      "stubtrace run [OPTIONS] SCRIPT [ARG...]",
      "       stubtrace run [OPTIONS] -m MODULE [ARG...]",
      "       stubtrace run [OPTIONS] -- COMMAND [ARG...]"
    },
    footer = {
      "  stubtrace run --stubs stubs -m pytest -x    trace, then write and check stubs",
      "  stubtrace run -- make test                  every CPython that make starts",
      "  stubtrace run -- java -jar host.jar         the Jython inside an application",
      "  stubtrace run --include yaml app.py         an installed package",
      "  stubtrace run --jython -m unittest discover Python 2, with none installed"
    })
public final class RunCommand extends ProjectCommand {
  @Option(names = "-m", description = "The program is a module, as in `python -m`.")
  private boolean isModule;

  @Option(
      names = "--python",
      paramLabel = "EXE",
      description = "Run on this CPython, 3.8 or later (default: the active Python 3).")
  private @Nullable String python;

  @Option(
      names = "--jython",
      description =
          "Run on the embedded Jython 2.7 (default for Python 2 code, and where there is no Python 3). With a COMMAND, reach every JVM that it starts.")
  private boolean jython;

  @Mixin private ClassPathFlag classPath = new ClassPathFlag();

  @Option(
      names = {"-D", "--define"},
      paramLabel = "NAME=VALUE",
      description = "Set a Java property for Jython. Repeatable.")
  private @Nullable List<String> properties;

  @Mixin private ScopeFlags scope = new ScopeFlags();

  @Option(
      names = "--stubs",
      paramLabel = "DIR",
      description = "Afterwards, write the stubs into this folder and check them.")
  private @Nullable Path stubs;

  @Parameters(paramLabel = "ARG", description = "The program, and its own arguments.")
  private List<String> words = List.of();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  protected int execute(Project project, Invocation invocation)
      throws IOException, InterruptedException {
    if (python != null && jython) {
      throw new InputException("--python and --jython name two hosts; give one of them");
    }
    ProgramToRun program = ProgramToRun.of(words, form(), invocation);
    ProgramSources sources = new ProgramSources(program, project.root(), invocation);
    JavaOptions java =
        new JavaOptions(
            classPath.entries(project, invocation),
            project.settings().get(Setting.DEFINE, properties).orElse(List.of()));
    boolean hasJavaFlags = classPath.isGiven() || properties != null;
    if (python != null && hasJavaFlags) {
      throw new InputException("--classpath and -D are for Jython; leave them out, or --python");
    }
    Host host =
        new HostChoice(project, invocation, sources, java)
            .choose(program, python, jython || (hasJavaFlags && !program.isJava()));
    refuse(host.objection(sources::inScript, invocation));

    TraceStore traces = new TraceStore(project.traces());
    Set<Path> earlier = Set.copyOf(traces.files());
    // Only a program that fails needs it, but found meanwhile, it keeps nobody waiting.
    ForkJoinTask<Optional<String>> search =
        ForkJoinTask.adapt(() -> host.objection(sources::inImports, invocation));
    int status =
        ChildProcess.run(
            host.process(program, scope.in(project, invocation), invocation),
            invocation,
            search::fork);
    if (status != ExitStatus.OK) {
      Optional<String> objection = search.join();
      if (objection.isPresent()) {
        invocation.console().error(objection.get());
        return status;
      }
      host.caveat().ifPresent(caveat -> invocation.console().note("stubtrace: " + caveat));
    }
    if (earlier.containsAll(traces.files())) {
      invocation
          .console()
          .warning("nothing was traced: " + whyNothing(program, project, invocation));
      if (status != ExitStatus.OK) {
        return status;
      }
    }
    int stubStatus = stubs == null ? ExitStatus.OK : writeAndCheck(stubs, project, invocation);
    return status != ExitStatus.OK ? status : stubStatus;
  }

  private int writeAndCheck(Path folder, Project project, Invocation invocation) {
    // Standard output stays the program's.
    Invocation aside = invocation.withConsole(invocation.console().allOnStandardError());
    Dispatcher commands = (Dispatcher) spec.parent().userObject();
    String traces = "--traces=" + project.traces();
    List<String> stub = new ArrayList<>(List.of("stub", traces, "--out=" + folder));
    scope.in(project, invocation).exclude().forEach(module -> stub.add("--exclude=" + module));
    int written = commands.execute(aside, stub.toArray(String[]::new));
    return written == ExitStatus.BAD_INPUT
        ? written
        : Math.max(written, commands.execute(aside, "check", traces, folder.toString()));
  }

  private ProgramToRun.Form form() {
    List<String> line = spec.commandLine().getParseResult().originalArgs();
    if (isModule) {
      return ProgramToRun.Form.MODULE;
    }
    boolean afterDashes = line.get(line.size() - words.size() - 1).equals("--");
    return afterDashes ? ProgramToRun.Form.COMMAND : ProgramToRun.Form.SCRIPT;
  }

  private String whyNothing(ProgramToRun program, Project project, Invocation invocation) {
    List<String> included = scope.in(project, invocation).include();
    if (!included.isEmpty()) {
      return "no code of "
          + String.join(", ", included)
          + " ran; check the name, as it is imported";
    }
    String subject =
        program.form() == ProgramToRun.Form.COMMAND
            ? (jython || program.isJava()
                ? "no Jython ran a file from "
                : "no CPython 3.8 or later ran code from ")
            : "no code ran from ";
    return subject
        + project.root()
        + "; start in the project's folder, or name a package with --include";
  }

  private static void refuse(Optional<String> objection) {
    if (objection.isPresent()) {
      throw new InputException(objection.get());
    }
  }
}
