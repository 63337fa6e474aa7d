package dev.stubtrace.skips;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Prints the reasons for skips, which Maven only counts. A listener cannot fail a test, so it also
 * adds them to the file that {@code -Dskips.file} names, for the caller to judge.
 */
public final class SkipListener implements TestExecutionListener {
  private final Map<TestIdentifier, String> reasons = new ConcurrentHashMap<>();

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    reasons.put(test, reason);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      reasons.put(test, result.getThrowable().map(Throwable::getMessage).orElse("no reason given"));
    }
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    List<String> lines =
        reasons.entrySet().stream()
            .map(skip -> "Skipped in " + className(plan, skip.getKey()) + ": " + skip.getValue())
            .distinct()
            .sorted()
            .toList();
    reasons.clear();
    lines.forEach(System.out::println);
    plan.getConfigurationParameters().get("skips.file").ifPresent(file -> append(file, lines));
  }

  /** A test class is the child of an engine, which is a root. */
  private static String className(TestPlan plan, TestIdentifier test) {
    Optional<TestIdentifier> parent =
        plan.getParent(test).filter(above -> !plan.getRoots().contains(above));
    return parent.map(above -> className(plan, above)).orElseGet(test::getDisplayName);
  }

  private static void append(String file, List<String> lines) {
    try {
      Files.write(Path.of(file), lines, CREATE, APPEND);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
