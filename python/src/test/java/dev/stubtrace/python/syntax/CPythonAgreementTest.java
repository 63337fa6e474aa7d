package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CPythonAgreementTest {
  private static final int SAMPLE_EVERY = 25;
  private static final int MUTANTS = Integer.getInteger("mutants", 500);

  @ParameterizedTest
  @EnumSource
  void agreesOnTheCornersOfTheGrammarAndASampleOfTheStandardLibrary(Dialect dialect)
      throws Exception {
    CPython python = CPython.of(dialect);
    List<Path> modules = python.standardModules();
    List<Path> sample =
        IntStream.range(0, modules.size())
            .filter(i -> i % SAMPLE_EVERY == 0)
            .mapToObj(modules::get)
            .toList();

    assertThat(python.judge(List.of(Samples.path(Samples.corners(dialect)))))
        .isEqualTo(new CPython.Verdict(1, List.of(), List.of()));
    CPython.Verdict verdict = python.judge(sample);
    assertThat(verdict.valid()).isGreaterThan(10);
    assertThat(verdict.disagreements()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void agreesOnEveryDamagedFileThatIsStillValid(Dialect dialect, @TempDir Path folder)
      throws Exception {
    String original = Samples.source(Samples.corners(dialect)).text();
    Random random = new Random(1);
    List<Path> mutants = new ArrayList<>();
    for (int i = 0; i < MUTANTS; i++) {
      mutants.add(Files.writeString(folder.resolve(i + ".py"), Samples.mutate(original, random)));
    }

    CPython.Verdict verdict = CPython.of(dialect).judge(mutants);

    assertThat(verdict.valid()).isGreaterThan(MUTANTS / 10);
    assertThat(verdict.disagreements()).isEmpty();
    assertThat(verdict.wronglyAccepted()).hasSizeLessThan(MUTANTS / 50);
  }
}
