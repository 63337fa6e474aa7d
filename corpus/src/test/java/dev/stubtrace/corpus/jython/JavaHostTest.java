package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Applications that carry a Jython of their own. */
class JavaHostTest {
  @TempDir Path folder;

  private Workspace application() {
    Workspace project = Workspace.in(folder.resolve("my office")).copy("fixtures/jython/host");
    JythonRuns.compile(project, JythonRuns.jar("jython"), "Reports.java");
    JythonRuns.compile(project, "", "Plugins.java");
    return project;
  }

  @Test
  void eachWayToRunAFileIsTracedInALoaderOfItsOwn() {
    Workspace project = application();
    CommandResult plain =
        project.execute("java", "-cp", ".", "Plugins", JythonRuns.jar("jython")).succeeded();
    assertThat(
            project.stubtrace("run", "--", "java", "-cp", ".", "Plugins", JythonRuns.jar("jython")))
        .isEqualTo(plain);
    project.stubtrace("stub").succeeded();
    project.stubtrace("check").succeeded();
    assertThat(project.read("stubs/heading.pyi"))
        .contains("def underline(width: int) -> StringBuilder");
    assertThat(project.read("stubs/margins.pyi")).contains("def inner(width: float) -> float");
    assertThat(project.read("stubs/footer.pyi")).contains("def number(page: int) -> str");
    assertThat(project.read("stubs/totals.pyi"))
        .contains("def doubled(amount: float) -> float", "def start(task: Runnable) -> None");
    assertThat(project.read("stubs/__builtins__.pyi")).contains("sheet: java.lang.StringBuilder");

    project.write("stubs/script.py", "sheet.append('a').length()\nsheet.missing()\n");
    assertThat(Pyright.errorsIn(project.path("stubs")))
        .singleElement()
        .asString()
        .contains("missing");
  }

  @Test
  void thePrintedOptionTracesAHostThatIsStartedElsewhere() {
    Workspace project = application();
    String option = project.stubtrace("java-agent").succeeded().out().strip();
    project.execute("java", option, "-cp", ".", "Plugins", JythonRuns.jar("jython")).succeeded();
    assertThat(JythonRuns.calls(JythonRuns.trace(project), "underline")).hasSize(1);
  }

  @Test
  void everyJvmOfAScriptIsReached() {
    Workspace project = application();
    project
        .stubtrace(
            "run",
            "--jython",
            "--",
            "sh",
            "-c",
            "java -cp . Plugins \"$0\"",
            JythonRuns.jar("jython"))
        .succeeded();
    assertThat(JythonRuns.calls(JythonRuns.trace(project), "underline")).hasSize(1);
  }

  @Test
  void anUnsupportedJythonGetsOneWarningAndRunsOn() {
    Workspace project = Workspace.in(folder).write("main.py", "print 'done'\n");
    CommandResult run =
        project
            .stubtrace(
                "run", "--", "java", "-jar", JythonRuns.jar("unsupported-jython"), "-S", "main.py")
            .succeeded();
    assertThat(run.out()).isEqualTo("done\n");
    assertThat(run.err())
        .containsOnlyOnce("this is Jython 2.7.1; the application runs on untraced");
  }

  /** The running one, and the others that a Linux has installed. */
  static Stream<Path> javas() throws IOException {
    Path own = Path.of(System.getProperty("java.home"), "bin/java");
    Path installed = Path.of("/usr/lib/jvm");
    if (!Files.isDirectory(installed)) {
      return Stream.of(own);
    }
    try (Stream<Path> homes = Files.list(installed)) {
      List<Path> others =
          homes
              .filter(
                  home ->
                      !Files.isSymbolicLink(home)
                          && home.getFileName().toString().matches("\\D+(1[7-9]|[2-9]\\d)\\D.*"))
              .map(home -> home.resolve("bin/java"))
              .filter(Files::isExecutable)
              .toList();
      return Stream.concat(Stream.of(own), others.stream()).distinct();
    }
  }

  @ParameterizedTest
  @MethodSource("javas")
  void antsScriptTaskIsTracedWithItsOutputUnchanged(Path java) {
    Workspace project = Workspace.in(folder).copy("fixtures/jython/ant");
    String classPath =
        String.join(
            File.pathSeparator,
            JythonRuns.jar("ant"),
            JythonRuns.jar("ant-launcher"),
            JythonRuns.jar("jython"));
    List<String> ant = List.of(java.toString(), "-cp", classPath, "org.apache.tools.ant.Main");
    CommandResult plain = project.execute(ant).succeeded();
    assertThat(plain.out()).contains("sample-7.zip");
    CommandResult traced =
        project
            .stubtrace(Stream.concat(Stream.of("run", "--"), ant.stream()).toArray(String[]::new))
            .succeeded();
    assertThat(traced.out())
        .startsWith(plain.out().substring(0, plain.out().indexOf("Total time")));
    assertThat(traced.err()).isEqualTo(plain.err());
    project.stubtrace("stub").succeeded();
    assertThat(project.read("stubs/naming.pyi"))
        .contains("def archive(project: Project, build: int) -> str");
  }
}
