package dev.stubtrace.cli.report;

import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Console.Style;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The report as a table and a few lists. */
final class TerminalReport {
  private static final List<String> HEADINGS =
      List.of("Module", "Annotated", "From run", "From source", "Unknown", "Unreached", "Typed");
  private static final double GOOD_PERCENT = 90;
  private static final double FAIR_PERCENT = 60;
  private static final int LONGEST_LIST = 50;

  private final Report report;
  private final Console console;
  private final PrintStream out;
  private final int nameWidth;

  TerminalReport(Report report, Console console) {
    this.report = report;
    this.console = console;
    out = console.out();
    nameWidth =
        Stream.concat(Stream.of(HEADINGS.get(0)), report.modules().stream().map(ModuleReport::name))
            .mapToInt(String::length)
            .max()
            .orElseThrow();
  }

  void print() {
    printTable();
    printRemarks(
        "Functions that no run reached",
        module ->
            module.unreached().stream()
                .map(function -> new Remark(function.line(), function.qualname()))
                .toList());
    printRemarks("Annotations that the run contradicts", ModuleReport::contradictions);
    printRemarks("Docstring types that were passed over", ModuleReport::docstringContradictions);
    printRemarks("Where str and unicode met", ModuleReport::mixedText);
    printRemarks("Boundaries between bytes and text", ModuleReport::byteBoundaries);
    printSection(
        "Migrate next, with: stubtrace apply MODULE",
        report.suggestions().stream()
            .map(next -> "  " + padded(next.module()) + "  " + next.reason())
            .toList());
    printRemarks(
        "Nothing more to apply; call these in a test, or annotate them by hand",
        module ->
            module.functions().stream()
                .filter(
                    function ->
                        !module.gainsByApply()
                            && function.coverage().annotated() < function.coverage().total())
                .map(function -> new Remark(function.line(), function.qualname()))
                .toList());
    printSection(
        "Fully annotated, but not ready for mypy's strict mode",
        report.strict().obstacles().stream().map(line -> "  " + line).toList());
    printSection(
        "Ready for mypy's strict mode; add to pyproject.toml",
        report.strict().toml().lines().toList());
  }

  private void printTable() {
    String header =
        padded(HEADINGS.get(0)) + cells(HEADINGS.subList(1, HEADINGS.size() - 1)) + "   Typed";
    out.println(console.paint(Style.BOLD, header));
    int unreached = 0;
    for (ModuleReport module : report.modules()) {
      printRow(module.name(), module.coverage(), module.unreached().size());
      unreached += module.unreached().size();
    }
    out.println("-".repeat(header.length()));
    printRow("Total", report.coverage(), unreached);
  }

  private void printRow(String name, Coverage coverage, int unreached) {
    List<Integer> counts =
        List.of(
            coverage.annotated(),
            coverage.fromRun(),
            coverage.fromSource(),
            coverage.unknown(),
            unreached);
    double percent = coverage.percentTyped();
    Style style = percent >= FAIR_PERCENT ? Style.YELLOW : Style.RED;
    String typed =
        console.paint(
            percent >= GOOD_PERCENT ? Style.GREEN : style, "%8s".formatted(coverage.percentText()));
    out.println(padded(name) + cells(counts) + typed);
  }

  /** Each value at the right edge of its heading. */
  private static String cells(List<?> values) {
    var row = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i).toString();
      row.append(" ".repeat(Math.max(1, HEADINGS.get(i + 1).length() + 2 - value.length())))
          .append(value);
    }
    return row.toString();
  }

  private String padded(String name) {
    return name + " ".repeat(nameWidth - name.length());
  }

  private void printRemarks(String title, Function<ModuleReport, List<Remark>> remarks) {
    List<String> lines = new ArrayList<>();
    for (ModuleReport module : report.modules()) {
      remarks
          .apply(module)
          .forEach(
              remark ->
                  lines.add("  " + module.path() + ":" + remark.line() + ": " + remark.message()));
    }
    if (lines.size() > LONGEST_LIST && report.modules().size() > 1) {
      int hidden = lines.size() - LONGEST_LIST;
      lines.subList(LONGEST_LIST, lines.size()).clear();
      lines.add(
          "  and " + hidden + " more; name one module, or use --html or --json, to see them all");
    }
    printSection(title, lines);
  }

  private void printSection(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println();
      out.println(console.paint(Style.BOLD, title));
      lines.forEach(out::println);
    }
  }
}
