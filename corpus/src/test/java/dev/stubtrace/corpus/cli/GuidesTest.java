package dev.stubtrace.corpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Guide;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class GuidesTest {
  @TempDir Path scratch;

  @Test
  void stubsFromATestSuite() {
    Workspace project = Workspace.in(scratch).copy("samples/shop");
    Guide.follow("docs/guide-test-suite.md", project, Pythons.with("pytest"));
    assertThat(Pyright.errorsIn(project.path("stubs"))).isEmpty();
  }

  @Test
  void scriptsInsideAJavaApplication() {
    Workspace project =
        Workspace.in(scratch)
            .copy("fixtures/guides/java-host")
            .copy(Repository.CORPUS.resolve("target/jars/jython.jar"), "lib/jython.jar");
    Guide.follow("docs/guide-java-host.md", project, Pythons.modern());
  }

  @Test
  void shardedRuns() {
    Workspace project = Workspace.in(scratch).copy("samples/shop");
    Guide.follow("docs/ci.md", project, Pythons.with("pytest"));
    assertThat(project.read("stubs/shop/cart.pyi")).contains("def add(self, item: Item)");
    assertThat(project.read("stubs/shop/prices.pyi")).contains("def rounded(amount: float");
  }

  @Test
  void stubsForAnInstalledLibrary() {
    Workspace project = Workspace.in(scratch).copy("fixtures/guides/installed/project");
    project.execute(Pythons.modern(), "-m", "venv", "--without-pip", ".venv").succeeded();
    String python = project.path(".venv/bin/python").toString();
    String site =
        project
            .execute(python, "-c", "import site; print(site.getsitepackages()[0])")
            .out()
            .strip();
    project.copy(Repository.CORPUS.resolve("fixtures/guides/installed/site"), site);
    Guide.follow("docs/guide-installed-library.md", project, python);
  }
}
