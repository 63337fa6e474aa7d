package dev.stubtrace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubtrace.cli.apply.ApplyCommand;
import dev.stubtrace.cli.check.CheckCommand;
import dev.stubtrace.cli.explain.ExplainCommand;
import dev.stubtrace.cli.frame.Dispatcher;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Subcommand;
import dev.stubtrace.cli.report.ReportCommand;
import dev.stubtrace.cli.run.JavaAgentCommand;
import dev.stubtrace.cli.run.RunCommand;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.stub.StubCommand;
import dev.stubtrace.cli.traces.CleanCommand;
import dev.stubtrace.cli.traces.ListModulesCommand;
import dev.stubtrace.cli.traces.MergeCommand;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The top of the command line, and the commands below it. */
@Command(
    name = "stubtrace",
    description = "Runs a Python program, records its types, and writes checked stubs.",
    versionProvider = Commands.Version.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  stubtrace run --stubs stubs -m pytest    trace, write the stubs, check them",
      "  stubtrace explain shop.cart:Cart.add     why a function got its types",
      "  stubtrace run --help                     more about one command"
    })
final class Commands implements Dispatcher {
  /** In the order of the help text. */
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          RunCommand.class,
          JavaAgentCommand.class,
          StubCommand.class,
          CheckCommand.class,
          ApplyCommand.class,
          ExplainCommand.class,
          ReportCommand.class,
          ListModulesCommand.class,
          MergeCommand.class,
          CleanCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Commands() {}

  @Override
  public int execute(Invocation invocation, String... arguments) {
    return Main.execute(invocation, arguments);
  }

  /** Modelling a command takes time, so a line that names one gets a parser for that one only. */
  static CommandLine parserFor(List<String> arguments, Invocation invocation) {
    CommandLine parser = new CommandLine(new Commands());
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    for (Class<?> command : candidates(first)) {
      // What follows the name of a traced program is that program's.
      parser.addSubcommand(
          new CommandLine(command).setStopAtPositional(command == RunCommand.class));
    }
    return parser
        .registerConverter(Path.class, invocation::resolve)
        .registerConverter(PythonVersion.class, Commands::targetVersion)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private static List<Class<? extends Subcommand>> candidates(String name) {
    for (Class<? extends Subcommand> command : ALL) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        return List.of(command);
      }
    }
    return ALL;
  }

  private static PythonVersion targetVersion(String text) {
    try {
      return Setting.targetVersion(text);
    } catch (InputException refusal) {
      throw new TypeConversionException(refusal.getMessage());
    }
  }

  /** The version that the build wrote down. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream text = requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
        return new String[] {"stubtrace " + new String(text.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
