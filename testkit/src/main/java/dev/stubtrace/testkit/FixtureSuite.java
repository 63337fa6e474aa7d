package dev.stubtrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Turns the fixtures of a Maven module into tests, which are traced and checked in parallel. */
public final class FixtureSuite {
  /** Far above what any fixture takes: it turns an endless loop into a failure with a name. */
  private static final int TIME_LIMIT_SECONDS = 120;

  private FixtureSuite() {}

  /** One test for each fixture, whose project is written to {@code scratch}, under its name. */
  public static List<DynamicTest> of(String module, Path scratch, Consumer<FixtureProject> check)
      throws IOException {
    List<Fixture> fixtures = Fixture.of(module);
    if (System.getProperty("fixture") == null) {
      assertThat(fixtures).as("the fixtures of %s", module).isNotEmpty();
    }
    // Not a parallel stream: the code under test needs the common pool for itself.
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<DynamicTest> tests = new ArrayList<>();
    for (Fixture fixture : fixtures) {
      Future<?> outcome =
          pool.submit(
              () -> {
                check.accept(FixtureProject.create(fixture, scratch.resolve(fixture.name())));
                return null;
              });
      tests.add(dynamicTest(fixture.name(), () -> await(fixture, outcome)));
    }
    pool.shutdown();
    return tests;
  }

  /** Maven reports a dynamic test by its number, so every failure has to name its fixture. */
  private static void await(Fixture fixture, Future<?> outcome) throws Throwable {
    try {
      outcome.get(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException endless) {
      throw new AssertionError(fixture.name() + " did not end", endless);
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      throw cause instanceof AssertionError || cause instanceof TestAbortedException
          ? cause
          : new AssertionError(fixture.name() + ": " + cause, cause);
    }
  }
}
