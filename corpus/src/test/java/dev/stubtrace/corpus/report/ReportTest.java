package dev.stubtrace.corpus.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static Workspace project;

  @BeforeAll
  static void trace(@TempDir Path folder) {
    project = Workspace.in(folder.resolve("store")).copy("fixtures/report");
    project = Workspace.in(project.path("project"));
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
  }

  @Test
  void theTerminalShowsCoverageGapsAndNextSteps() {
    assertThat(project.stubtrace("report").succeeded().out())
        .containsPattern("shop.cart +0 +2 +[012] +[012] +1 ")
        .containsPattern("shop.money +2 +0 +0 +0 +0 +100.0%")
        .contains("shop/cart.py:10: unused")
        .contains(
            "shop/catalog.py:1: price() returned None in 1 recorded call, but its result is int")
        .containsPattern("(?s)Migrate next.*shop.cart .*shop.checkout .*best after shop.cart");
  }

  @Test
  void aModuleThatMypyAcceptsIsReadyForStrictMode() {
    Programs.require("mypy");

    assertThat(project.stubtrace("report").succeeded().out())
        .contains("module = [\"shop.money\"]", "disallow_untyped_calls = true");
    assertThat(json(project).get("strict_ready").toString()).isEqualTo("[\"shop.money\"]");
  }

  @Test
  void withoutMypyNoModuleIsReady() {
    Workspace bare = Workspace.in(project.root()).with("PATH", "");

    assertThat(bare.stubtrace("report").succeeded().out())
        .contains("shop/money.py: install mypy to have it tried");
    assertThat(json(bare).getAsJsonArray("strict_ready")).isEmpty();
  }

  @Test
  void jsonHasTheSameFacts() {
    JsonObject report = json(project);

    assertThat(report.get("totals").toString())
        .isEqualTo(
            "{\"annotated\":2,\"from_run\":2,\"from_source\":0,\"unknown\":0,\"percent_typed\":100.0}");
    assertThat(report.get("modules").toString()).contains("def pay(amount: float) -> bool");
  }

  @Test
  void contradictedDocstringsAreListedEverywhere(@TempDir Path folder) {
    Workspace documented = Workspace.in(folder);
    documented.write("lib.py", "def twice(x):\n    ':type x: str'\n    return x * 2\n");
    documented.write("drive.py", "import lib\nlib.twice(1)\n");
    documented.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();

    assertThat(documented.stubtrace("report", "--html", "page").succeeded().out())
        .contains("lib.py:2: x of twice() is documented as \"str\", but calls passed int");
    assertThat(documented.read("page/index.html")).contains("but calls passed int");
    assertThat(documented.stubtrace("report", "--json", "lib").succeeded().out())
        .containsPattern("\"docstring_contradictions\": \\[\\s+\\{\\s+\"line\": 2,")
        .contains("\"contradictions\": []");
  }

  @Test
  void failUnderSetsTheExitStatus() {
    project.stubtrace("report", "--fail-under", "50").succeeded();
    project.stubtrace("report", "shop.money", "--fail-under", "100").succeeded();
    assertThat(project.stubtrace("report", "--fail-under", "100").exited(1).err())
        .contains("under 100%");
    project.stubtrace("report", "--fail-under", "101").refused("0 to 100");
  }

  @Test
  void anotherToolsPageIsNotOverwritten() {
    project.write("htmlcov/index.html", "coverage");

    CommandResult outcome = project.stubtrace("report", "--html", "htmlcov").exited(2);

    assertThat(outcome.err()).contains("htmlcov/index.html was not written by stubtrace");
    assertThat(project.read("htmlcov/index.html")).isEqualTo("coverage");
  }

  @Test
  void thePageSortsNavigatesAndShowsSourceAsText() {
    project.stubtrace("report", "--html", "page").succeeded();
    project.stubtrace("report", "--html", "page").succeeded();
    project.write(
        "visited.html",
        project.read("page/index.html") + "<script>" + project.read("../visit.js") + "</script>");

    String body =
        Chromium.documentOf(project, "visited.html").replaceAll("(?s).*<body>|</body>.*", "");
    JsonObject seen =
        JsonParser.parseString(new String(Base64.getDecoder().decode(body), UTF_8))
            .getAsJsonObject();

    assertThat(texts(seen, "mostAnnotatedFirst")).startsWith("shop.catalog", "shop.money");
    assertThat(texts(seen, "barWidths")).hasSizeGreaterThan(2).doesNotContain("0");
    assertThat(texts(seen, "headings")).singleElement().asString().startsWith("shop.cart:");
    assertThat(texts(seen, "lines"))
        .isEqualTo(project.read("shop/cart.py").lines().map(String::strip).toList());
    assertThat(texts(seen, "signatures").get(1)).contains("def unused(", "not reached");
    assertThat(texts(seen, "evidenceBeforeClick")).isEmpty();
    assertThat(texts(seen, "evidence")).containsExactly("1 × (list[float]) -> int");
    assertThat(seen.get("title").getAsString()).isEqualTo("Types in project");
    assertThat(seen.get("requests").getAsInt()).isZero();
  }

  @Test
  void python2CodeIsToldWhereStrAndUnicodeMet() {
    Workspace legacy = Workspace.in(project.path("../python2"));
    legacy.stubtrace("run", "--jython", "drive.py").succeeded();

    assertThat(legacy.stubtrace("report").succeeded().out())
        .contains(
            "lib.py:2: parameter text of __init__() held both str and unicode",
            "lib.py:3: Note.text held both str and unicode",
            "lib.py:7: left + right was given both str and unicode",
            "lib.py:10: parameter names of size() held both str and unicode",
            "lib.py:10: size() returned int in 1 recorded call, but its result is str");
  }

  private static JsonObject json(Workspace workspace) {
    CommandResult report = workspace.stubtrace("report", "--json", "shop.money", "shop.checkout");
    return JsonParser.parseString(report.succeeded().out()).getAsJsonObject();
  }

  private static List<String> texts(JsonObject seen, String key) {
    return seen.getAsJsonArray(key).asList().stream().map(JsonElement::getAsString).toList();
  }
}
