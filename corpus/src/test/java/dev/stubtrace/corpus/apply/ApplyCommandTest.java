package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Guide;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApplyCommandTest {
  @TempDir Path folder;

  @Test
  void onlyInserts() {
    Applied applied = Applied.to(Applied.fixture("layout", folder), Pythons.modern());

    assertThat(applied.read("lib.py"))
        .isEqualTo(
            Fixture.named("stubgen", "apply/layout").section("lib.py applied").orElseThrow());
  }

  @Test
  void basesOverloadsAndDeclarationsRunAndPassPyright() {
    Applied.to(Applied.fixture("bodies", folder), Pythons.modern());
    assertThat(Pyright.errorsIn(folder))
        .allMatch(
            error -> error.message().contains("Note") || error.message().contains("positional"));
  }

  @Test
  void annotatesOneDefinitionAtATime() {
    Workspace project = layout();

    project.stubtrace("apply", "lib:short", "lib:Counter.rename").succeeded();
    assertThat(
            project
                .read("lib.py")
                .lines()
                .filter(
                    line ->
                        line.contains(") -> ") && line.contains("def ") && !line.contains("kept")))
        .containsExactly(
            "def short(flag: bool) -> bool: return not flag",
            "    def rename(self, label: str) -> None:");
    assertThat(project.read("lib.py")).doesNotContain("__future__", "typing");

    project.stubtrace("apply", "lib:Counter").succeeded();
    assertThat(project.read("lib.py"))
        .contains("self.label: str | None = None", "def scale(value,");
  }

  @Test
  void publicOnlyIsAFlagAndASetting() {
    Workspace project = layout();
    String patch = project.stubtrace("apply", "--diff", "--public-only").succeeded().out();

    project.write("pyproject.toml", "[tool.stubtrace]\npublic-only = true\n");

    assertThat(project.stubtrace("apply", "--diff").out()).isEqualTo(patch);
    assertThat(patch)
        .contains("__init__(self, start: int)")
        .doesNotContain("number: int", "_reset(self) ->", "part: str");
    assertThat(project.stubtrace("apply", "--diff", "--no-public-only").out())
        .contains("number: int");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndLinks() throws IOException {
    Workspace project = layout();
    Path real = Files.move(project.path("lib.py"), project.path("lib.real"));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-x---"));
    Files.createSymbolicLink(project.path("lib.py"), real.getFileName());
    Files.createLink(project.path("other name"), real);

    project.stubtrace("apply").succeeded();

    assertThat(project.path("lib.py")).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-x---");
    assertThat(project.read("lib.real")).contains("flag: bool");
    assertThat(project.read("other name")).contains("flag: bool");
  }

  @Test
  void refusesWhatDoesNotExist() {
    Workspace project = layout();
    String original = project.read("lib.py");

    project.stubtrace("apply", "lib:Counter.renam").refused("did you mean lib:Counter.rename?");
    project.stubtrace("apply", "lib:").refused("names no definition");
    project.stubtrace("apply", "lib", "lob").refused("no module named 'lob'");
    project.stubtrace("apply", "--traces", "none").refused("no traces");
    assertThat(project.read("lib.py")).isEqualTo(original);
  }

  @Test
  void refusesInstalledCode() {
    Workspace project =
        Workspace.in(folder.resolve("app")).write("main.py", "import vendor\nvendor.double(1)\n");
    Workspace site =
        Workspace.in(folder.resolve("site-packages"))
            .write("vendor.py", "def double(n): return n * 2\n");
    project
        .with("PYTHONPATH", site.root().toString())
        .stubtrace("run", "--python", Pythons.modern(), "--include", "vendor", "main.py")
        .succeeded();

    project.stubtrace("apply", "vendor").refused("vendor is an installed module");
  }

  @Test
  void aFileThatDoesNotParseCostsOnlyItself() {
    Workspace project =
        Applied.traced(Applied.fixture("names", folder), Pythons.modern())
            .write("shop/bare.py", "def broken(:\n");

    assertThat(project.stubtrace("apply", "shop").exited(1).err()).contains("shop/bare.py:1:");
    assertThat(project.read("shop/customers.py")).contains("name: str");
  }

  @Test
  void theMigrationGuideWorks() {
    Guide.follow(
        "docs/guide-migration.md", Workspace.in(folder).copy("samples/legacy"), Pythons.modern());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aReadOnlyFileIsLeftAndTheOthersAreNamed() throws IOException {
    Workspace project = Applied.traced(Applied.fixture("names", folder), Pythons.modern());
    String before = project.read("shop/customers.py");
    Files.setPosixFilePermissions(
        project.path("shop/customers.py"), PosixFilePermissions.fromString("r--r--r--"));
    assertThat(project.stubtrace("apply").exited(1).err())
        .contains("shop/customers.py is left as it is: it is read-only")
        .containsPattern("annotations to \\d files: .*shop/orders.py");
    assertThat(project.read("shop/customers.py")).isEqualTo(before);
  }

  @Test
  void aPathStandsForItsModule() {
    Workspace project = Applied.traced(Applied.fixture("names", folder), Pythons.modern());
    for (String command : List.of("stub --print", "apply --diff", "report")) {
      Function<String, String> output =
          subject -> project.stubtrace((command + " " + subject).split(" ", -1)).succeeded().out();
      assertThat(output.apply("shop/customers.py")).isEqualTo(output.apply("shop.customers"));
      assertThat(output.apply("./shop/")).isEqualTo(output.apply("shop"));
    }
    project.stubtrace("apply", "shop/none.py").refused("no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.6", "3.7", "3.8"})
  void theCodeStillRunsOnItsOldestPython(String oldest) {
    Workspace project =
        Workspace.in(folder)
            .write("pyproject.toml", "[project]\nrequires-python = '>=" + oldest + "'\n")
            .write(
                "drive.py",
                "import lib\nprint(lib.each(lambda n, last: n, [1]), lib.Box(1).get())\n")
            .write(
                "lib.py",
                """
    def each(visit, items):
        seen = []
        for item in items:
            seen.append(visit(item, last=False))
        return seen
    class Box:
        def __init__(self, content): self.content = content
        def get(self): return self.content
    """);
    assertThat(Applied.to(project, Pythons.modern()).read("lib.py")).contains("Protocol");
    project.execute(Pythons.version(oldest), "drive.py").succeeded();
  }

  @Test
  void theSettingsTurnInventedTypesOffAndVouchForDecorators() {
    Workspace project =
        Workspace.in(folder)
            .write("drive.py", "import lib\nlib.card(1)\n")
            .write(
                "lib.py",
                """
    wrap = [lambda function: function][0]
    @wrap
    def card(number):
        return {"number": number + 1, "name": "a"}
    """);
    assertThat(Applied.traced(project, Pythons.modern()).stubtrace("apply").err())
        .contains("@wrap may read");
    project
        .write(
            "pyproject.toml",
            "[tool.stubtrace]\nstructural-types = false\nharmless-decorators = ['wrap']\n")
        .stubtrace("apply")
        .succeeded();
    assertThat(project.read("lib.py")).contains("def card(number: int) -> dict[str, ");
  }

  private Workspace layout() {
    return Applied.traced(Applied.fixture("layout", folder), Pythons.modern());
  }
}
