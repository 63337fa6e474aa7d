package dev.stubtrace.cli.check;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.stubtrace.checker.CheckReport;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** The ways in which findings are printed. */
enum Format {
  TEXT,
  JSON,
  GITHUB;

  void print(CheckRun.Outcome outcome, Invocation invocation) {
    Console console = invocation.console();
    if (this == JSON) {
      console
          .out()
          .println(
              new GsonBuilder()
                  .setPrettyPrinting()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(json(outcome, invocation)));
      return;
    }
    for (Diagnostic diagnostic : outcome.report().diagnostics()) {
      console
          .out()
          .println(
              this == GITHUB
                  ? annotation(diagnostic, fromRepository(diagnostic.file(), invocation))
                  : line(diagnostic, invocation.display(diagnostic.file()), console));
    }
    console.out().println(summary(outcome));
  }

  private static String line(Diagnostic diagnostic, String file, Console console) {
    String label = diagnostic.severity() + ":";
    String painted =
        console.paint(diagnostic.isError() ? Console.Style.RED : Console.Style.YELLOW, label);
    return diagnostic.describe(file).replaceFirst(" " + label, " " + painted);
  }

  private static String summary(CheckRun.Outcome outcome) {
    CheckReport report = outcome.report();
    int warnings = report.diagnostics().size() - report.errors().size();
    return "%s%s in %s for Python %s; layers: %s"
        .formatted(
            count(report.errors().size(), "error"),
            warnings == 0 ? "" : " and " + count(warnings, "warning"),
            count(report.stubs(), "stub"),
            outcome.target().version(),
            report.layers().entrySet().stream()
                .map(layer -> layer(layer.getKey(), layer.getValue(), report.stubs()))
                .collect(Collectors.joining(", ")));
  }

  private static String layer(String name, int checked, int stubs) {
    if (checked == 0) {
      return "no " + name;
    }
    return checked == stubs ? name : "%s (%s of %s)".formatted(name, checked, stubs);
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** GitHub looks for a file from the root of the repository, wherever the step ran. */
  private static String fromRepository(Path file, Invocation invocation) {
    Path root = invocation.directory();
    while (root != null && !Files.exists(root.resolve(".git"))) {
      root = root.getParent();
    }
    return invocation
        .in(
            root != null
                ? root
                : invocation
                    .variable("GITHUB_WORKSPACE")
                    .map(invocation::resolve)
                    .orElse(invocation.directory()))
        .display(file);
  }

  private static String annotation(Diagnostic diagnostic, String file) {
    return "::%s file=%s,line=%s,col=%s,title=%s::%s"
        .formatted(
            diagnostic.severity(),
            escaped(file).replace(":", "%3A").replace(",", "%2C"),
            diagnostic.position().line(),
            diagnostic.position().column(),
            diagnostic.code(),
            escaped(diagnostic.message() + " [" + diagnostic.code() + "]"));
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static JsonObject json(CheckRun.Outcome outcome, Invocation invocation) {
    CheckReport report = outcome.report();
    JsonObject layers = new JsonObject();
    report.layers().forEach(layers::addProperty);
    JsonArray diagnostics = new JsonArray();
    report.diagnostics().forEach(diagnostic -> diagnostics.add(json(diagnostic, invocation)));
    JsonObject whole = new JsonObject();
    whole.addProperty("python_version", outcome.target().version().toString());
    whole.addProperty("stubs", report.stubs());
    whole.addProperty("errors", report.errors().size());
    whole.addProperty("warnings", report.diagnostics().size() - report.errors().size());
    whole.add("layers", layers);
    whole.add("diagnostics", diagnostics);
    return whole;
  }

  private static JsonObject json(Diagnostic diagnostic, Invocation invocation) {
    JsonObject entry = new JsonObject();
    entry.addProperty("file", invocation.display(diagnostic.file()));
    entry.addProperty("line", diagnostic.position().line());
    entry.addProperty("column", diagnostic.position().column());
    entry.addProperty("severity", diagnostic.severity().toString());
    entry.addProperty("code", diagnostic.code().toString());
    entry.addProperty("message", diagnostic.message());
    return entry;
  }
}
