package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaLibraryTest {
  @TempDir Path folder;

  @Test
  void aProjectsOwnJavaClassGetsAStubWithoutBeingInitialized() {
    Workspace project = Workspace.in(folder.resolve("my office")).copy("fixtures/jython/library");
    JythonRuns.compile(project, "", "classes/com/example/Meter.java");
    project.with("JYTHONPATH", "classes").stubtrace("run", "--jython", "main.py").exited(3);

    project.with("JYTHONPATH", "").stubtrace("stub").succeeded();

    assertThat(System.getProperty("meter.initialized")).isNull();
    assertThat(project.read("stubs/com/example/__init__.pyi"))
        .contains("def read(self, arg0: str | None, /) -> int: ...");
    assertThat(project.read("stubs/meters.pyi"))
        .contains(
            "def total(meter: Meter) -> int: ...", "def reset(meter: Meter) -> Runnable: ...");
  }

  @Test
  void aJarOnAWildcardPathIsRememberedAndItsLossEmptiesNoStub() throws IOException {
    Workspace project =
        Workspace.in(folder)
            .copy(Path.of(JythonRuns.jar("jsoup")), "lib/jsoup.jar")
            .write("main.py", "import page\nprint page.load('<b>x</b>').text()\n")
            .write(
                "page.py",
                "from org.jsoup import *\ndef load(html):\n    return Jsoup.parse(html)\n");
    assertThat(
            project
                .with("CLASSPATH", "lib/*")
                .stubtrace("run", "--jython", "main.py")
                .succeeded()
                .out())
        .isEqualTo("x\n");
    project.with("CLASSPATH", "").stubtrace("stub").succeeded();
    String nodes = project.read("stubs/org/jsoup/nodes/__init__.pyi");
    assertThat(nodes).contains("def title(self, title: str | None, /) -> None");

    Files.delete(project.path("lib/jsoup.jar"));
    assertThat(project.stubtrace("stub").succeeded().err())
        .contains("warning: cannot find", "jsoup.jar", "--classpath");
    assertThat(project.read("stubs/org/jsoup/nodes/__init__.pyi")).isEqualTo(nodes);
    assertThat(project.read("stubs/page.pyi")).contains("def load(html: str) -> Document");
  }

  @Test
  void wholePackagesNeedNoRunAndPassBothCheckers() {
    Workspace project = Workspace.in(folder).write("pyproject.toml", "");
    project
        .stubtrace(
            "stub",
            "--java",
            "org.jsoup,javax.sound,java.util",
            "--classpath",
            JythonRuns.jar("jsoup"))
        .succeeded();
    assertThat(project.stubtrace("check").succeeded().out()).startsWith("0 errors in");
    project.write(
        "stubs/client.py",
        """
    from typing import assert_type
    from org.jsoup import Jsoup
    assert_type(Jsoup.parse("<p>").select("p").first().text(), str)
    """);
    assertThat(Pyright.errorsIn(project.path("stubs"))).isEmpty();
    project.stubtrace("stub", "--java", "org.nowhere").refused("org.nowhere", "--classpath");
  }
}
