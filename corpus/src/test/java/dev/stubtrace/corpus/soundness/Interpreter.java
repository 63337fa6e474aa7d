package dev.stubtrace.corpus.soundness;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds out on CPython, untraced, what generated code can take. */
final class Interpreter {
  private final Workspace scratch;

  Interpreter(Workspace scratch) {
    this.scratch = scratch.copy("fixtures/soundness");
  }

  /** The source of a module that defines the subjects. */
  String module(List<Subject> subjects) {
    return subjects.stream()
        .map(Subject::source)
        .collect(joining("\n\n", scratch.read("prelude.py") + "\n\n", ""));
  }

  /** Calls each subject with each value, on every path. */
  Map<Call, Outcome> run(List<Subject> subjects, List<Value> values) {
    List<Call> calls = subjects.stream().flatMap(each -> each.callsWith(values).stream()).toList();
    Iterator<String> lines =
        scratch
            .write("subjects.py", module(subjects))
            .withInput(calls.stream().map(Call::source).collect(joining("\n")))
            .execute(Pythons.modern(), "attempt.py", "subjects")
            .succeeded()
            .out()
            .lines()
            .iterator();
    Map<Call, Outcome> outcomes = new HashMap<>();
    calls.forEach(call -> outcomes.put(call, Outcome.parse(lines.next())));
    return outcomes;
  }

  /** Makes each piece of code a block, which suits the values with which it runs to its end. */
  Map<String, Block> blocks(List<String> codes) {
    List<Subject> trials =
        IntStream.range(0, codes.size())
            .mapToObj(i -> Subject.function("trial" + i, new Block(codes.get(i), "", Set.of())))
            .toList();
    Map<Call, Outcome> outcomes = run(trials, Value.TYPICAL);
    Map<String, Block> blocks = new HashMap<>();
    for (int i = 0; i < codes.size(); i++) {
      Set<Value> suited =
          trials.get(i).callsWith(Value.TYPICAL).stream()
              .filter(call -> outcomes.get(call).returned())
              .map(Call::argument)
              .collect(toSet());
      blocks.put(codes.get(i), new Block(codes.get(i), "", suited));
    }
    return blocks;
  }
}
