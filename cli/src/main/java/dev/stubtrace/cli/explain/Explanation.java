package dev.stubtrace.cli.explain;

import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.Repair;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.inferred.SeenCall;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Prints one definition as the stub has it, the calls that were seen, and each type's reasons. */
final class Explanation {
  private static final int CALLS_SHOWN = 20;

  private final StubStyle style;
  private final CheckedStubs stubs;
  private final QualifiedName name;
  private final Console console;
  private final ModuleInterface module;
  private final String file;

  Explanation(StubStyle style, CheckedStubs stubs, QualifiedName name, Invocation invocation) {
    this.style = style;
    this.stubs = stubs;
    this.name = name;
    this.console = invocation.console();
    Fallback fallback = stubs.repairOf(name).map(Repair::fallback).orElse(Fallback.NONE);
    this.module = style.analysis().rebuild(name.module(), Map.of(name, fallback));
    this.file = invocation.display(module.source().source().path());
  }

  void print() {
    signature().forEach(line -> console.out().println(console.paint(Console.Style.BOLD, line)));
    module.find(name).forEach(this::explain);
    InferredTypes inferredTypes = style.analysis().inferredTypes();
    List<String> limits =
        Stream.of(inferredTypes.limits(name), inferredTypes.sharedLimits())
            .flatMap(Set::stream)
            .map(Limit::consequence)
            .toList();
    if (!limits.isEmpty()) {
      section("Limits reached", limits);
    }
    stubs.repairOf(name).ifPresent(repair -> section("Check", List.of(repair(repair))));
  }

  /** A private definition is in no stub, and so is written on the spot. */
  private List<String> signature() {
    List<String> lines = stubs.stubOf(name.module()).linesOf(name);
    List<String> found =
        lines.isEmpty() ? style.writerOf(name.module()).write(module).linesOf(name) : lines;
    return String.join("\n", found).stripIndent().lines().toList();
  }

  private void explain(Definition definition) {
    InferredTypes inferredTypes = style.analysis().inferredTypes();
    if (definition instanceof Definition.Function function) {
      Stmt.FunctionDef node = function.node();
      if (node != null) {
        calls(node, function.headers().get(0), inferredTypes.callsOf(node));
      }
      for (int i = 0; i < function.headers().size(); i++) {
        section(
            function.headers().size() > 1 ? "Types of overload " + (i + 1) : "Types",
            slots(function.headers().get(i)));
      }
    } else if (definition instanceof Definition.Variable variable) {
      section("Types", slot(variable.name(), variable.annotation()));
    } else if (definition instanceof Definition.ClassDef) {
      inferredTypes
          .generics(name)
          .ifPresent(
              generic ->
                  section(
                      "Type parameters", generic.reasons().stream().map(this::reason).toList()));
    }
  }

  private void calls(Stmt.FunctionDef node, Header header, List<SeenCall> seen) {
    List<String> lines = new ArrayList<>();
    int width =
        seen.stream().mapToInt(call -> Long.toString(call.count()).length()).max().orElse(1);
    for (SeenCall call : seen.subList(0, Math.min(CALLS_SHOWN, seen.size()))) {
      String outcome = (call.raised() ? " raised " : " -> ") + seen(call.outcome());
      lines.add(
          ("%" + width + "d x (%s)%s").formatted(call.count(), arguments(header, call), outcome));
    }
    if (seen.size() > CALLS_SHOWN) {
      lines.add("and " + (seen.size() - CALLS_SHOWN) + " rarer kinds");
    }
    section(
        "Calls seen of " + place(module.source().source().line(node.span().start())),
        lines.isEmpty() ? List.of("none") : lines);
  }

  private static String arguments(Header header, SeenCall call) {
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < Math.min(header.parameters().size(), call.arguments().size()); i++) {
      Header.Slot slot = header.parameters().get(i);
      if (slot.annotation() != null && !(call.arguments().get(i) instanceof Type.Never)) {
        arguments.add(slot.name() + ": " + seen(call.arguments().get(i)));
      }
    }
    return String.join(", ", arguments);
  }

  /** A collection of Never is an empty one. */
  private static String seen(Type type) {
    return type.toString().replaceAll("([\\w.]+)\\[Never(, Never|, \\.\\.\\.)?]", "empty $1");
  }

  private List<String> slots(Header header) {
    List<String> lines = new ArrayList<>();
    for (Header.Slot parameter : header.parameters()) {
      if (parameter.annotation() != null) {
        lines.addAll(slot(parameter.name(), parameter.annotation()));
      }
    }
    lines.addAll(slot("return", header.result()));
    return lines;
  }

  private List<String> slot(String label, Annotation annotation) {
    Term written = annotation.written();
    String type =
        written == null
            ? annotation.type().toString()
            : new TermPrinter(QualifiedName::qualname).print(written);
    String basis =
        switch (annotation.basis()) {
          case WRITTEN -> "as written";
          case RUN -> "from the run";
          case SOURCE -> "from the source";
          case NOTHING -> "no evidence";
        };
    Optional<Rating> rating = annotation.inferred().rating().filter(unused -> written == null);
    List<String> lines =
        new ArrayList<>(
            List.of(
                label
                    + ": "
                    + type
                    + "  "
                    + console.paint(
                        Console.Style.DIM,
                        "("
                            + basis
                            + rating.map(one -> ", confidence " + one.confidence()).orElse("")
                            + ")")));
    annotation.inferred().reasons().forEach(reason -> lines.add("  " + reason(reason)));
    rating
        .flatMap(Rating::runnerUp)
        .ifPresent(
            other ->
                lines.add(
                    "  runner-up: " + other.type() + " (confidence " + other.confidence() + ")"));
    return lines;
  }

  private String reason(Reason reason) {
    return place(reason.line()) + ": " + reason.detail() + " [" + reason.rule() + "]";
  }

  private static String repair(Repair repair) {
    return remedy(repair.fallback())
        + ": "
        + repair.cause().message()
        + " ["
        + repair.cause().code()
        + "]";
  }

  private static String remedy(Fallback fallback) {
    List<String> steps = new ArrayList<>();
    switch (fallback.level()) {
      case NOTHING -> steps.add("to Incomplete");
      case PLAIN -> steps.add("to the plain types");
      case SINGLE -> steps.add("to one bare signature");
      case ALL -> {}
    }
    if (!fallback.plain().isEmpty()) {
      steps.add("to the plain type for " + String.join(", ", fallback.plain()));
    }
    if (!fallback.unknown().isEmpty()) {
      steps.add("to Incomplete for " + String.join(", ", fallback.unknown()));
    }
    return steps.isEmpty()
        ? "no plainer type helps, so the types stand"
        : "fell back " + String.join(", and ", steps);
  }

  private String place(int line) {
    return file + ":" + line;
  }

  private void section(String title, List<String> lines) {
    console.out().println();
    console.out().println(title + ":");
    lines.forEach(line -> console.out().println("  " + line));
  }
}
