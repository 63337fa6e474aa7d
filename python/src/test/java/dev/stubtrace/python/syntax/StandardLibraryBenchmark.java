package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Whole standard libraries. Run it with {@code mvn test -pl python
 * -Dtest=StandardLibraryBenchmark}.
 */
class StandardLibraryBenchmark {
  @ParameterizedTest
  @EnumSource
  void agreesWithCPython(Dialect dialect) throws Exception {
    CPython python = CPython.of(dialect);
    List<Path> modules = python.standardModules();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long lines = modules.stream().mapToLong(module -> linesParsed(module, dialect)).sum();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;

    CPython.Verdict verdict = python.judge(modules);

    System.out.printf(
        "%s: %d valid files, %d disagree; %d of %d invalid files accepted; %d lines at %.0f a second%n",
        dialect,
        verdict.valid(),
        verdict.disagreements().size(),
        verdict.wronglyAccepted().size(),
        modules.size() - verdict.valid(),
        lines,
        lines / seconds);
    assertThat(verdict.disagreements()).isEmpty();
  }

  private static int linesParsed(Path module, Dialect dialect) {
    try {
      return Parser.parse(SourceFile.read(module), dialect).source().lineCount();
    } catch (SyntaxException invalid) {
      return 0;
    }
  }
}
