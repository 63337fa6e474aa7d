package dev.stubtrace.corpus.soundness;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A stub accepts no argument of a type on which the body must fail. {@code -Dsoundness.seed=NUMBER}
 * draws other functions, and {@code -Dsoundness.functions=NUMBER} more of them.
 */
class SoundnessTest {
  private static final long SEED = Long.getLong("soundness.seed", 1);
  private static final int FUNCTIONS = Integer.getInteger("soundness.functions", 120);
  private static final int MOST_TRACED_VALUES = 3;
  private static final int MOST_CALLS_SHOWN = 4;

  private static Map<Call, Outcome> outcomes;
  private static Map<Subject, List<Call>> traced;
  private static Stub stub;
  private static List<Call> vouchedFor;

  @BeforeAll
  static void generateTraceAndJudge(@TempDir Path scratch) {
    Random random = new Random(SEED);
    Interpreter interpreter = new Interpreter(Workspace.in(scratch.resolve("untraced")));
    Subjects generator = new Subjects(random, interpreter);
    List<Subject> drawn = IntStream.range(0, FUNCTIONS).mapToObj(generator::generate).toList();
    outcomes = interpreter.run(drawn, Value.ALL);
    traced = new LinkedHashMap<>();
    drawn.forEach(subject -> traced.put(subject, callsToTrace(subject, random)));
    traced.values().removeIf(List::isEmpty);
    List<Subject> subjects = List.copyOf(traced.keySet());
    List<Call> calls = traced.values().stream().flatMap(List::stream).toList();
    Workspace project =
        Workspace.in(scratch.resolve("project"))
            .write("lib.py", interpreter.module(subjects))
            .write("drive.py", Stub.IMPORTS + lines(calls));
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    project.stubtrace("stub", "lib", "--out", "stubs").succeeded();
    stub = new Stub(project.read("stubs/lib.pyi"));
    vouchedFor = stub.vouchedFor(subjects, Workspace.in(scratch.resolve("judged")));
  }

  /** Half of the drivers leave the flag alone, so that only the source shows its paths. */
  private static List<Call> callsToTrace(Subject subject, Random random) {
    List<Value> safe =
        Value.TYPICAL.stream()
            .filter(value -> succeedsOnEveryPath(subject, value))
            .collect(toCollection(ArrayList::new));
    Collections.shuffle(safe, random);
    boolean setsFlag = random.nextBoolean();
    return safe.stream()
        .limit(1 + random.nextInt(MOST_TRACED_VALUES))
        .flatMap(value -> subject.callsWith(value).stream())
        .filter(call -> setsFlag || !call.setsFlag())
        .toList();
  }

  private static boolean succeedsOnEveryPath(Subject subject, Value value) {
    List<Value> ofItsType =
        Value.TYPICAL.stream().filter(other -> other.type().equals(value.type())).toList();
    return subject.suited().contains(value)
        && subject.callsWith(value).stream().map(outcomes::get).allMatch(Outcome::returned)
        && subject.callsWith(ofItsType).stream().map(outcomes::get).noneMatch(Outcome::isWrongType);
  }

  @Test
  void noAcceptedCallRaisesTypeErrorOrAttributeError() {
    Map<Subject, List<Call>> failing =
        vouchedFor.stream()
            .filter(call -> outcomes.get(call).isWrongType())
            .collect(groupingBy(Call::subject, LinkedHashMap::new, toList()));
    if (!failing.isEmpty()) {
      fail(
          "With -Dsoundness.seed=%d, %d of %d stubs accept a call that fails.%n%s",
          SEED,
          failing.size(),
          traced.size(),
          failing.values().stream().map(SoundnessTest::describe).collect(joining()));
    }
  }

  @Test
  void manyAcceptedCallsHaveATypeThatWasNeverTraced() {
    List<Call> novel = vouchedFor.stream().filter(call -> !hasTracedType(call)).toList();
    assertThat(novel.size()).as("such calls").isGreaterThan(2 * FUNCTIONS);
    assertThat(novel.stream().map(Call::subject).distinct().count())
        .as("functions with such calls")
        .isGreaterThan(FUNCTIONS / 5);
  }

  private static boolean hasTracedType(Call call) {
    return traced.get(call.subject()).stream()
        .anyMatch(other -> other.argument().type().equals(call.argument().type()));
  }

  private static String describe(List<Call> failing) {
    Subject subject = failing.get(0).subject();
    String raised =
        failing.stream()
            .limit(MOST_CALLS_SHOWN)
            .map(call -> call.source() + "  # " + outcomes.get(call).raised() + "\n")
            .collect(joining());
    return "\n# --- function\n%s# traced\n%s# stub\n%s# accepted, but raises (%d in all)\n%s"
        .formatted(
            subject.source(),
            lines(traced.get(subject)),
            stub.excerpt(subject),
            failing.size(),
            raised);
  }

  private static String lines(List<Call> calls) {
    return calls.stream().map(call -> call.source() + "\n").collect(joining());
  }
}
