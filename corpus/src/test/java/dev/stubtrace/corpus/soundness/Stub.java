package dev.stubtrace.corpus.soundness;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pyright;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stub of the module {@code lib}, which holds the subjects. */
record Stub(String text) {
  /** What a client of {@code lib} needs in order to spell any value. */
  static final String IMPORTS =
      "import array, decimal, fractions, io, pathlib, pickle, types\nfrom lib import *\n";

  private static final Value GRADUAL = new Value("Gradual", "Gradual()");
  private static final Pattern PRIVATE_NAME = Pattern.compile("\\b_[A-Z]\\w*");
  private static final Pattern DEFINITION_START =
      Pattern.compile("(?m)(?<!^@overload\n)^(?=[\\w@])");

  /**
   * The calls that the stub vouches for, in pyright's judgement.
   *
   * <p>{@code Any}, {@code Incomplete} and the {@code ...} of a callable promise nothing, so
   * pyright is shown a class {@code Gradual} in their place, which no value has. {@code
   * Iterable[Any]} then still vouches for an empty set. A parameter that takes a {@code Gradual}
   * but not every object is hedged, and vouches for no call.
   */
  List<Call> vouchedFor(List<Subject> subjects, Workspace scratch) {
    List<Value> values = Stream.concat(Value.ALL.stream(), Stream.of(GRADUAL)).toList();
    List<Call> calls = subjects.stream().flatMap(each -> each.callsWith(values).stream()).toList();
    Set<Call> accepted = accepted(calls, scratch);
    return calls.stream()
        .filter(call -> accepted.contains(call) && !call.argument().equals(GRADUAL))
        .filter(
            call ->
                !accepted.contains(call.with(GRADUAL))
                    || accepted.contains(call.with(Value.OBJECT)))
        .toList();
  }

  private Set<Call> accepted(List<Call> calls, Workspace scratch) {
    // A client for each subject, since one long file takes pyright far longer.
    Map<String, List<Call>> clients =
        calls.stream().collect(groupingBy(call -> call.subject().name() + ".py"));
    clients.forEach((file, itsCalls) -> scratch.write(file, client(itsCalls)));
    List<Finding> errors = Pyright.errorsIn(scratch.write("lib.pyi", withoutGradualTypes()).root());
    assertThat(errors).noneMatch(error -> error.rule().equals("reportUndefinedVariable"));
    int firstCallLine = (int) IMPORTS.lines().count() + 1;
    Set<Call> accepted = new HashSet<>(calls);
    for (Finding error : errors) {
      List<Call> itsCalls = clients.get(error.file());
      if (itsCalls != null) {
        accepted.remove(itsCalls.get(error.line() - firstCallLine));
      }
    }
    return accepted;
  }

  /** Each call is in a function, since pyright skips what follows one that never returns. */
  private static String client(List<Call> calls) {
    return IntStream.range(0, calls.size())
        .mapToObj(i -> "def call" + i + "(): " + calls.get(i).source() + "\n")
        .collect(joining("", IMPORTS, ""));
  }

  private String withoutGradualTypes() {
    return definitions()
        .map(
            definition ->
                definition.startsWith("from ")
                    ? definition
                    : definition
                        .replaceAll("\\b(Any|Incomplete)\\b", "Gradual")
                        .replace("Callable[..., ", "Gradual["))
        .collect(joining("", "", "class Gradual[T]: ...\n"));
  }

  /** The declaration of a subject, after those of the private types that it names. */
  String excerpt(Subject subject) {
    String own = declarations(Set.of(subject.name()));
    Set<String> named =
        PRIVATE_NAME.matcher(own).results().map(MatchResult::group).collect(toSet());
    return declarations(named) + own;
  }

  private String declarations(Set<String> names) {
    return definitions()
        .filter(each -> names.contains(declaredName(each)))
        .map(each -> each.strip() + "\n")
        .collect(joining());
  }

  private static String declaredName(String definition) {
    return definition.replaceFirst("(?s)(?:@overload\n)?(?:def |class |type )?(\\w+).*", "$1");
  }

  private Stream<String> definitions() {
    return DEFINITION_START.splitAsStream(text);
  }
}
