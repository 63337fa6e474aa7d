package dev.stubtrace.corpus.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Repository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Generates functions. Uses that were drawn blindly would rarely agree on a type, so each is first
 * tried on every value. A body then starts from one use and a value that suits it, the witness, and
 * grows only by what suits the witness too.
 */
final class Subjects {
  /** Ways to get a value {@code y} out of {@code x}, with a place for a use of it. */
  private static final List<String> DERIVATIONS =
      List.of(
          "for y in x:\n    %s",
          "for y in sorted(x):\n    %s",
          "for index, y in enumerate(x):\n    %s",
          "for y in x.values():\n    %s",
          "y = x\n%s",
          "y = x[0]\n%s",
          "y = x[1:]\n%s",
          "y = x[\"a\"]\n%s",
          "y = list(x)\n%s",
          "y = x + 1\n%s",
          "y = 2 * x\n%s",
          "y = x.strip()\n%s",
          "y = x(1)\n%s");

  private static final int DERIVED_USES = 200;
  private static final int MOST_STEPS = 2;

  private final Random random;
  private final Map<String, Block> tried;
  private final List<Block> uses;
  private int helperCount;

  Subjects(Random random, Interpreter interpreter) {
    this.random = random;
    List<String> direct = directUses();
    List<String> codes = new ArrayList<>(direct);
    for (int i = 0; i < DERIVED_USES; i++) {
      codes.add(pick(DERIVATIONS).formatted(pick(direct).replaceAll("\\bx\\b", "y")));
    }
    Stream<String> assertions = Guard.ALL.stream().map(Subjects::assertion);
    tried = interpreter.blocks(Stream.concat(codes.stream(), assertions).toList());
    assertThat(direct).as("uses that suit a value").noneMatch(use -> suited(use).isEmpty());
    uses = codes.stream().filter(use -> !suited(use).isEmpty()).map(tried::get).toList();
  }

  private static List<String> directUses() {
    return Workspace.in(Repository.CORPUS)
        .read("fixtures/soundness/uses.txt")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .map(line -> line + "\n")
        .toList();
  }

  private static String assertion(Guard guard) {
    return "assert " + guard.condition() + "\n";
  }

  private Set<Value> suited(String code) {
    return tried.get(code).suited();
  }

  Subject generate(int number) {
    Block body = pick(uses);
    Value witness = pick(Value.TYPICAL.stream().filter(body::suits).toList());
    for (int steps = random.nextInt(MOST_STEPS + 1); steps > 0; steps--) {
      body = grow(body, witness);
    }
    if (random.nextBoolean()) {
      body = body.returning();
    }
    return random.nextInt(5) == 0
        ? Subject.holder("Holder" + number, pick(List.of("value", "_value")), body)
        : Subject.function("function" + number, body);
  }

  private Block grow(Block body, Value witness) {
    return switch (random.nextInt(9)) {
      case 0 -> body.then(useSuiting(List.of(witness)));
      case 1 -> useSuiting(List.of(witness)).then(body);
      case 2 -> body.ifFlagElse(useSuiting(List.of(witness)));
      case 3 -> useSuiting(List.of(witness)).ifFlagElse(body);
      case 4 -> body.inHelper("_helper" + helperCount++);
      case 5 -> random.nextBoolean() ? body.ignoringWrongValue() : pick(uses).exceptWrongType(body);
      default -> guarded(body, witness);
    };
  }

  /** Puts a branch for another kind of value before the body. */
  private Block guarded(Block body, Value witness) {
    Guard guard =
        pick(
            Guard.ALL.stream().filter(each -> !suited(assertion(each)).contains(witness)).toList());
    Block branch = useSuiting(guard.examples());
    return (random.nextBoolean() ? branch.returning() : branch)
        .ifElse(guard.condition(), suited(assertion(guard)), body);
  }

  private Block useSuiting(List<Value> values) {
    return pick(uses.stream().filter(use -> use.suited().containsAll(values)).toList());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
