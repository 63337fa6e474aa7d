package dev.stubtrace.corpus.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubtrace.corpus.harness.Mypy;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every case. {@code -Dcase=WORD} keeps to those whose name holds the word. */
class CasesTest {
  private static final Map<Case, List<String>> FAULTS = new LinkedHashMap<>();

  @TempDir static Path scratch;

  private static List<Case> cases;

  @BeforeAll
  static void generateStubs() throws IOException, InterruptedException, ExecutionException {
    Pythons.modern(); // In the pool, a skip would turn into an error.
    String word = System.getProperty("case", "");
    cases = Case.allIn("cases").stream().filter(each -> each.name().contains(word)).toList();
    assertThat(cases).isNotEmpty();
    // Not a parallel stream: the commands need the common pool for themselves.
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Map<Case, Future<List<String>>> running = new LinkedHashMap<>();
      cases.forEach(each -> running.put(each, pool.submit(() -> generate(each))));
      for (Case each : cases) {
        FAULTS.put(each, running.get(each).get());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<String> generate(Case each) {
    return each.generate(place("projects", each), place("pyright", each), place("mypy", each));
  }

  @TestFactory
  Stream<DynamicTest> stubsFitTheirClientsAndTheirRuns() {
    List<Finding> errors = Pyright.errorsBelow(scratch.resolve("pyright"));
    return cases.stream()
        .map(
            each ->
                dynamicTest(
                    each.name(),
                    () -> {
                      List<String> all = new ArrayList<>(FAULTS.get(each));
                      all.addAll(each.judge(errors));
                      assertThat(all).as(each.name()).isEmpty();
                    }));
  }

  /** Every stub is called {@code lib}, so those that stand alone share a run under other names. */
  @Test
  void stubsPassMypy() throws IOException {
    Workspace shared = Workspace.in(scratch.resolve("renamed"));
    List<Finding> errors = new ArrayList<>();
    boolean anyShared = false;
    for (Case each : cases) {
      Path stubs = place("mypy", each);
      if (holdsOnly(stubs, "lib.pyi")) {
        shared.copy(stubs.resolve("lib.pyi"), each.name().replace('-', '_') + ".pyi");
        anyShared = true;
      } else {
        errors.addAll(Mypy.errorsIn(stubs));
      }
    }
    if (anyShared) {
      errors.addAll(Mypy.errorsIn(shared.root()));
    }
    assertThat(errors).isEmpty();
  }

  private static boolean holdsOnly(Path folder, String name) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.allMatch(entry -> entry.endsWith(name));
    }
  }

  private static Path place(String purpose, Case each) {
    return scratch.resolve(purpose).resolve(each.name());
  }
}
