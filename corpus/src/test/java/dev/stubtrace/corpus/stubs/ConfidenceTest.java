package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stubtrace.cli.Main;
import dev.stubtrace.cli.TrainingExamples;
import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfidenceTest {
  private static final String WEIGHTS =
      "inferrer/src/main/resources/dev/stubtrace/inferrer/confidence/weights.txt";

  private static Workspace project;

  @BeforeAll
  static void trace(@TempDir Path folder) {
    project =
        Workspace.in(folder)
            .write(
                "lib.py",
                """
                def length(text, *extra, step: int = 1):
                    return len(text.strip()) + sum(extra)

                def shout(value):
                    return "%s!" % (value,)

                def _whisper(value):
                    return "(%s)" % (value,)

                def total(amounts):
                    return sum(amounts)
                """)
            .write(
                "drive.py",
                """
                import lib
                lib.length("a", 1)
                lib.total([1, 2])
                for value in 1, "a":
                    lib.shout(value)
                    lib._whisper(value)
                """);
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
  }

  @Test
  void theReportRatesWhatWasInferredAndNotWhatWasWritten() {
    JsonObject confidence = confidenceOf("length");

    assertThat(confidence.keySet()).containsExactly("text", "extra", "return");
    assertThat(confidence.asMap().values())
        .allSatisfy(chance -> assertThat(chance.getAsDouble()).isBetween(0.0, 0.99));
  }

  @Test
  void aSampleIsLessSureThanWhatTheBodyProves() {
    JsonObject confidence = confidenceOf("shout");

    assertThat(confidence.get("value").getAsDouble()).isLessThan(0.5);
    assertThat(confidence.get("return").getAsDouble()).isGreaterThan(0.8);
  }

  @Test
  void aStubHedgesAnUnsureParameterAndCountsIt() {
    CommandResult stub = project.stubtrace("stub", "lib", "--print").succeeded();

    assertThat(stub.out())
        .contains("def shout(value: int | str | Incomplete)", "def total(amounts: Iterable[int])");
    assertThat(stub.err()).contains("0 gaps (Incomplete), 1 hedge,");
  }

  @Test
  void explainGivesTheConfidenceTheHedgeAndTheRunnerUp() {
    assertThat(project.stubtrace("explain", "lib:shout").succeeded().out())
        .containsPattern("Incomplete  \\(from the run, confidence 0\\.\\d\\d\\)")
        .contains("int | str alone is likely to reject correct code [hedge]");
    assertThat(project.stubtrace("explain", "lib:total").succeeded().out())
        .containsPattern("runner-up: \\w+\\[int] \\(confidence 0\\.\\d\\d\\)");
  }

  @Test
  void aPrivateFunctionIsNotHedged() {
    assertThat(project.stubtrace("explain", "lib:_whisper").succeeded().out())
        .contains("value: int | str  (")
        .doesNotContain("[hedge]");
  }

  @Test
  void aSourceGetsTheTypeWithoutItsHedge() {
    assertThat(project.stubtrace("apply", "lib", "--diff").out())
        .contains("+def shout(value: int | str) -> str:");
  }

  @Test
  void theWeightsWereLearnedFromTodaysFeatures() {
    List<String> command = new ArrayList<>(Workspace.stubtraceCommand("."));
    Collections.replaceAll(command, Main.class.getName(), TrainingExamples.class.getName());
    String example = project.execute(command).succeeded().out().lines().findFirst().orElseThrow();
    String names =
        JsonParser.parseString(example).getAsJsonObject().getAsJsonArray("names").asList().stream()
            .map(JsonElement::getAsString)
            .collect(Collectors.joining(" "));

    assertThat(Workspace.in(Repository.ROOT).read(WEIGHTS).lines().findFirst())
        .as("the features have changed, so retrain as docs/confidence.md says")
        .contains("features " + names);
  }

  private static JsonObject confidenceOf(String qualname) {
    JsonObject report =
        JsonParser.parseString(project.stubtrace("report", "--json", "lib").succeeded().out())
            .getAsJsonObject();
    JsonObject module = report.getAsJsonArray("modules").get(0).getAsJsonObject();
    return module.getAsJsonArray("functions").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(function -> function.get("qualname").getAsString().equals(qualname))
        .findFirst()
        .orElseThrow()
        .getAsJsonObject("confidence");
  }
}
