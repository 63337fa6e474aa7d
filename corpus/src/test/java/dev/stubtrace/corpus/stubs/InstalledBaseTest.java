package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledBaseTest {
  @Test
  void anOverrideStaysValidWherePyrightInfersAConstantForItsBase(@TempDir Path folder) {
    Workspace all = Workspace.in(folder).copy("fixtures/stubs/installed-base");
    Workspace project =
        Workspace.in(all.path("project")).with("PYTHONPATH", all.path("site").toString());

    project
        .stubtrace("run", "--python", Pythons.modern(), "--stubs", "stubs", "drive.py")
        .succeeded();

    assertThat(project.read("stubs/lib.pyi")).contains("def index(self) -> int:");
    project.copy(all.path("site"), "stubs");
    assertThat(Pyright.errorsIn(project.path("stubs"))).isEmpty();
  }
}
