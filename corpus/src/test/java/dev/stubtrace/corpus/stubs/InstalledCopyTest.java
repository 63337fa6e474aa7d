package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An older release of the project's package is installed too, with a module that is now gone. */
class InstalledCopyTest {
  private static final String UNTYPED = "def total(price):\n    return price * 2\n";

  private Workspace site;
  private Workspace project;

  @BeforeEach
  void traceTheProject(@TempDir Path folder) {
    site =
        Workspace.in(folder.resolve("site-packages"))
            .write("shop/__init__.py", "")
            .write("shop/cart.py", UNTYPED)
            .write("shop/retired.py", "def name():\n    return 'old'\n");
    project =
        Workspace.in(folder.resolve("project"))
            .with("PYTHONPATH", site.root().toString())
            .write("shop/__init__.py", "")
            .write("shop/cart.py", UNTYPED)
            .write("drive.py", "from shop import cart\ncart.total(1)\n");
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
  }

  @Test
  void stubCoversOnlyTheProjectsModules() {
    project.stubtrace("stub", "shop").succeeded();

    assertThat(project.read("stubs/shop/cart.pyi")).contains("def total(price: int) -> int:");
    assertThat(project.path("stubs/shop/retired.pyi")).doesNotExist();
  }

  @Test
  void applyLeavesTheInstalledCopyAlone() {
    project.stubtrace("apply", "shop").succeeded();

    assertThat(project.read("shop/cart.py")).contains("def total(price: int) -> int:");
    assertThat(site.read("shop/cart.py")).isEqualTo(UNTYPED);
    assertThat(site.read("shop/retired.py")).doesNotContain("->");
  }
}
