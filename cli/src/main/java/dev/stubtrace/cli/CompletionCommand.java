package dev.stubtrace.cli;

import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Subcommand;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExample, for ~/.bashrc or ~/.zshrc:%n",
    footer = "  source <(stubtrace completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public int execute(Invocation invocation) {
    String script = AutoComplete.bash("stubtrace", Commands.parserFor(List.of(), invocation));
    invocation.console().out().print(script);
    return ExitStatus.OK;
  }
}
