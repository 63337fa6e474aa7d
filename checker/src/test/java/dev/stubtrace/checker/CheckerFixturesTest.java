package dev.stubtrace.checker;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.checker.Diagnostic.Severity;
import dev.stubtrace.checker.runtime.RuntimeLayer;
import dev.stubtrace.checker.source.SourceLayer;
import dev.stubtrace.checker.stub.StubLayer;
import dev.stubtrace.checker.trace.TraceLayer;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.FixtureProject;
import dev.stubtrace.testkit.FixtureSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** All four layers find in each fixture's stubs what their comments say, and nothing else. */
class CheckerFixturesTest {
  /** The comments that end a line with findings: the codes of its errors, and of its warnings. */
  static final String MARKS = "  # [EW]: .*";

  @TestFactory
  List<DynamicTest> findsWhatTheCommentsSay(@TempDir Path scratch) throws IOException {
    return FixtureSuite.of("checker", scratch, CheckerFixturesTest::check);
  }

  private static void check(FixtureProject project) {
    Fixture fixture = project.fixture();
    ModuleFinder finder = ModuleFinder.of(List.of(project.root().resolve("stubs"), project.root()));
    Map<String, ModuleFile> stubs = new LinkedHashMap<>();
    for (String title : fixture.titles()) {
      if (title.startsWith("stubs/")) {
        String module = finder.moduleName(project.root().resolve(title)).orElseThrow();
        stubs.put(title, finder.findOutsideTypeshed(module).orElseThrow());
      }
    }
    Checker checker =
        new Checker(
            List.of(
                new StubLayer(),
                new SourceLayer(project.program(), project.trace()),
                new TraceLayer(project.program(), project.trace()),
                new RuntimeLayer(project.program(), project.trace())));
    Program program = new Program(finder, Target.of(FixtureProject.VERSION));
    CheckReport report = checker.check(program, List.copyOf(stubs.values()));

    Map<String, String> actual = new LinkedHashMap<>();
    List<String> messages = new ArrayList<>();
    stubs.forEach(
        (title, stub) -> {
          List<Diagnostic> found =
              report.diagnostics().stream().filter(one -> one.file().equals(stub.path())).toList();
          actual.put(title, marked(stub.read().text(), found));
          found.forEach(one -> messages.add(one.describe(title)));
        });
    if (fixture.section("messages").isPresent()) {
      actual.put("messages", String.join("\n", messages));
    }
    fixture.expect(actual);
  }

  private static String marked(String stub, List<Diagnostic> diagnostics) {
    List<String> lines = new ArrayList<>(stub.replaceAll(MARKS, "").lines().toList());
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      List<Diagnostic> own =
          diagnostics.stream().filter(one -> one.position().line() == line).toList();
      lines.set(
          i, lines.get(i) + mark("E", Severity.ERROR, own) + mark("W", Severity.WARNING, own));
    }
    return String.join("\n", lines);
  }

  private static String mark(String letter, Severity severity, List<Diagnostic> diagnostics) {
    String codes =
        diagnostics.stream()
            .filter(one -> one.severity() == severity)
            .map(one -> one.code().toString())
            .collect(joining(", "));
    return codes.isEmpty() ? "" : "  # " + letter + ": " + codes;
  }
}
