package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code --no-traces}, the evidence is the source, its clients and its docstrings. */
class NoTracesTest {
  private Workspace project;

  @BeforeEach
  void layOut(@TempDir Path folder) {
    project =
        Workspace.in(folder)
            .write("shop/__init__.py", "")
            .write(
                "shop/prices.py",
                """
            open("it-ran", "w")

            def label(amount):
                \"""
                :type amount: float
                \"""
                return "%.2f" % amount

            def is_known(sku):
                return sku is not None and sku != ""

            def same(value):
                return value
            """)
            .write(
                "tests/test_prices.py",
                "from shop.prices import is_known\n\ndef test_known():\n    assert is_known('A1')\n");
  }

  @Test
  void theMessageForMissingTracesNamesTheFlag() {
    project.stubtrace("stub").refused("--no-traces");
  }

  @Test
  void stubWritesCheckedStubsAndRunsNothing() {
    project.stubtrace("stub", "--no-traces").succeeded();

    assertThat(project.read("stubs/shop/prices.pyi"))
        .contains(
            "label(amount: float) -> str",
            "is_known(sku: str | None) -> bool",
            "same(value: _T) -> _T");
    assertThat(project.path("stubs/tests")).doesNotExist();
    assertThat(project.path("it-ran")).doesNotExist();
    project.stubtrace("check").succeeded();
  }

  @Test
  void applyAnnotatesTheSource() {
    project.stubtrace("apply", "--no-traces", "shop").succeeded();

    assertThat(project.read("shop/prices.py")).contains("def label(amount: float) -> str:");
  }

  @Test
  void reportListsTheModules() {
    assertThat(project.stubtrace("report", "--no-traces").succeeded().out())
        .contains("shop.prices");
  }
}
