package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The embedded Jython is to a program what an installed one is. */
class EmbeddedJythonTest {
  @TempDir Path folder;

  @Test
  void itFindsPackagesClassesAndItselfAndNoneOfStubtrace() throws IOException {
    Workspace project = Workspace.in(folder).copy("fixtures/jython/launcher");
    JythonRuns.compile(project, "", "Local.java");
    project
        .with("JYTHON_HOME", project.path("home").toString())
        .with("CLASSPATH", "")
        .stubtrace("run", "--jython", "-Dshop.mode=test", "main.py")
        .succeeded();
    assertThat(JythonRuns.calls(JythonRuns.trace(project), "in_child")).hasSize(1);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.map(Path::toString))
          .noneMatch(file -> file.contains("cache") || file.endsWith("$py.class"));
    }
  }

  @Test
  void theUsersChoiceOfCollectorWins() {
    Workspace project =
        Workspace.in(folder)
            .write(
                "main.py",
                """
    from java.lang.management import ManagementFactory
    print [collector.name for collector in ManagementFactory.getGarbageCollectorMXBeans()]
    """)
            .with("JAVA_OPTS", "-Xmx256m -XX:+UseG1GC");
    assertThat(project.stubtrace("run", "--jython", "main.py").succeeded().out()).contains("G1");
  }

  @Test
  void theSettingsGiveItJarsAndProperties() {
    Workspace project =
        Workspace.in(folder)
            .copy(Path.of(JythonRuns.jar("gson")), "lib/own.jar")
            .write(
                "pyproject.toml",
                """
    [tool.stubtrace]
    jython = true
    classpath = ["lib/*"]
    define = ["shop.mode=test"]
    """)
            .write(
                "main.py",
                """
    from com.google.gson import Gson
    from java.lang import System
    print Gson().getClass().protectionDomain.codeSource.location, System.getProperty("shop.mode")
    """);
    assertThat(project.stubtrace("run", "main.py").succeeded().out())
        .endsWith("/lib/own.jar test\n");
  }
}
