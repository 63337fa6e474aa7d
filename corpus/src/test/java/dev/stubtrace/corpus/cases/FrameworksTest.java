package dev.stubtrace.corpus.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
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

/** The cases that run on a real library, which pyright then reads too. */
class FrameworksTest {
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
