package dev.stubtrace.cli.stub;

import dev.stubtrace.cli.frame.AtomicFile;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Carries out a plan, or only reports it, and gives the exit status. */
final class PlanExecution {
  private final List<Change> plan;
  private final Invocation invocation;
  private final Console console;

  PlanExecution(List<Change> plan, Invocation invocation) {
    this.plan = plan;
    this.invocation = invocation;
    this.console = invocation.console();
  }

  /** {@code where} ends the summary, as in "in stubs". */
  int apply(String where) throws IOException {
    for (Change change : plan) {
      if (change instanceof Change.Write write) {
        AtomicFile.write(write.file(), write.text().bytes());
      } else if (change instanceof Change.Delete) {
        Files.deleteIfExists(change.file());
        console.note("removed " + invocation.display(change.file()) + ", whose module is gone");
      } else if (change instanceof Change.Refuse refusal) {
        console.error(refusal.message());
      }
    }
    long kept = count(Change.Keep.class);
    console.note(
        "wrote "
            + stubs(count(Change.Write.class))
            + " "
            + where
            + (kept > 0 ? "; " + kept + " up to date" : ""));
    return count(Change.Refuse.class) > 0 ? ExitStatus.BAD_INPUT : ExitStatus.OK;
  }

  int report() {
    List<Change> due = plan.stream().filter(change -> !(change instanceof Change.Keep)).toList();
    due.forEach(change -> console.out().println(describe(change)));
    console.note(
        due.isEmpty()
            ? stubs(count(Change.Keep.class)) + " up to date"
            : "the stubs are out of date; write them with the same command, without --check");
    return due.isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
  }

  private String describe(Change change) {
    if (change instanceof Change.Refuse refusal) {
      return refusal.message();
    }
    String state = Files.exists(change.file()) ? "out of date" : "missing";
    return invocation.display(change.file())
        + ": "
        + (change instanceof Change.Delete ? "its module is gone" : state);
  }

  private long count(Class<? extends Change> kind) {
    return plan.stream()
        .filter(kind::isInstance)
        .filter(change -> change.file().toString().endsWith(".pyi"))
        .count();
  }

  private static String stubs(long count) {
    return count + (count == 1 ? " stub" : " stubs");
  }
}
