package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Guide;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
  void keepsPermissionsAndLinksAndNeverWritesAFileInPlace() throws IOException {
    Workspace project = layout();
    Path real = Files.move(project.path("lib.py"), project.path("lib.real"));
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-x---"));
    Files.createSymbolicLink(project.path("lib.py"), real.getFileName());
    Files.createLink(project.path("old content"), real);

    project.stubtrace("apply").succeeded();

    assertThat(project.path("lib.py")).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-x---");
    assertThat(project.read("lib.real")).contains("flag: bool");
    assertThat(project.read("old content")).doesNotContain("flag: bool");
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

  private Workspace layout() {
    return Applied.traced(Applied.fixture("layout", folder), Pythons.modern());
  }
}
