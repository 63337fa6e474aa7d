package dev.stubtrace.corpus.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases that run on a real library, which pyright then reads too. */
class FrameworksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "attr; attrs-classic; class Point: ...; runtime-constructor",
        "click; click; def main(n: int) -> None: ...; runtime-kind",
        "attr; attrs-define; import types/class Box:/    size: types.MemberDescriptorType | int; runtime-descriptor"
      })
  void checkRejectsAStubThatFollowsTheStatements(
      String library, String name, String lines, String code, @TempDir Path folder) {
    Path sample = Repository.CORPUS.resolve("frameworks").resolve(name);
    Workspace project =
        Workspace.in(folder)
            .copy(sample.resolve("lib.py"), "lib.py")
            .copy(sample.resolve("drive.py"), "drive.py")
            .write("stubs/lib.pyi", lines.replace('/', '\n') + "\n");
    assertThat(project.stubtrace("check").out()).doesNotContain(code).contains("no runtime");

    project.stubtrace("run", "--python", Pythons.with(library), "drive.py");

    assertThat(project.stubtrace("check").out()).contains("[" + code + "]");
  }

  @TestFactory
  Stream<DynamicTest> stubsFitTheirClientsAndTheirRuns(@TempDir Path scratch) throws IOException {
    List<Case> cases = Case.allIn("frameworks");
    String python =
        Pythons.with(
            cases.stream().flatMap(each -> each.requirements().stream()).toArray(String[]::new));
    Map<Case, List<String>> faults = new LinkedHashMap<>();
    for (Case each : cases) {
      faults.put(
          each,
          new ArrayList<>(
              each.generate(
                  scratch.resolve("projects").resolve(each.name()),
                  scratch.resolve("pyright").resolve(each.name()),
                  scratch.resolve("older").resolve(each.name()))));
    }
    List<Finding> errors = Pyright.errorsBelowWithPackagesOf(python, scratch.resolve("pyright"));
    faults.forEach((each, found) -> found.addAll(each.judge(errors)));
    return faults.entrySet().stream()
        .map(
            entry ->
                dynamicTest(entry.getKey().name(), () -> assertThat(entry.getValue()).isEmpty()));
  }
}
