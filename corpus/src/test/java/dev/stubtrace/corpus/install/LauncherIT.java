package dev.stubtrace.corpus.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String LAUNCHER = Repository.ROOT.resolve("stubtrace").toString();
  private static final Path JAR = Repository.ROOT.resolve("cli/target/stubtrace.jar");
  private static final Path FIXTURES = Repository.CORPUS.resolve("fixtures/install");

  @TempDir Path scratch;

  @Test
  void worksThroughALinkWithNonAsciiNamesInTheCLocale() throws IOException {
    Path link = Files.createSymbolicLink(scratch.resolve("link"), Path.of(LAUNCHER));
    Workspace project = Workspace.in(scratch).copy("fixtures/install/project").with("LC_ALL", "C");
    // The shell makes the name, since this JVM may itself be in a locale that cannot.
    String script =
        "name=$(printf 'caf\\303\\251 bar'); mkdir \"$name\"; mv *.py \"$name\"; cd \"$name\";"
            + " \"$0\" run --python \"$1\" --stubs stubs main.py && cat stubs/units.pyi && \"$0\" run --jython main.py && \"$0\" run -- printenv LC_ALL";
    assertThat(
            project
                .execute("sh", "-c", script, link.toString(), Pythons.modern())
                .succeeded()
                .out())
        .contains("def label(amount: float) -> str")
        .endsWith("\nC\n");
  }

  @Test
  void twoStartsBuildOnceAndAChangedSourceBuildsAgain() {
    Workspace checkout = checkoutWithStandInForMaven();
    CompletableFuture<CommandResult> other =
        CompletableFuture.supplyAsync(() -> checkout.execute("./stubtrace", "--version"));
    for (CommandResult start :
        List.of(checkout.execute("./stubtrace", "--version"), other.join())) {
      assertThat(start.succeeded().out()).matches("stubtrace [\\d.]+\n");
    }
    assertThat(checkout.read("builds.log")).hasLineCount(1);

    checkout.write("cli/src/main/New.java", "").execute("./stubtrace", "--version").succeeded();
    assertThat(checkout.read("builds.log")).hasLineCount(2);
  }

  @Test
  void aMissingOrOldJavaGetsOneMessage() {
    Workspace user = Workspace.in(scratch).with("JAVA_HOME", scratch.toString());
    user.execute(LAUNCHER).refused("JAVA_HOME", "Java 17");
    user.copy(FIXTURES.resolve("old-java"), "bin/java")
        .execute(LAUNCHER)
        .refused("Java 17 or later", "is Java 8");
    user.with("JAVA_HOME", "")
        .with("PATH", "/nowhere")
        .execute(LAUNCHER)
        .refused("Java 17 or later", "found none");
  }

  @Test
  void aJavaThatCannotStartIsNoFinding() {
    Workspace user = Workspace.in(scratch);
    assertThat(
            user.execute("sh", "-c", "ulimit -v 1000000; exec \"$0\" check", LAUNCHER)
                .exited(2)
                .err())
        .contains("cannot start", "ulimit -v");
    assertThat(
            user.with("STUBTRACE_JAVA_OPTIONS", "-Xmx1k")
                .execute(LAUNCHER, "check")
                .exited(2)
                .err())
        .contains("cannot start", "STUBTRACE_JAVA_OPTIONS");
  }

  @Test
  void theJarRunsAloneAndLoadsJythonOnlyToRunIt() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    CommandResult run =
        Workspace.in(scratch)
            .copy("fixtures/install/project")
            .execute(
                java,
                "-verbose:class",
                "-jar",
                JAR.toString(),
                "run",
                "--python",
                Pythons.modern(),
                "--stubs",
                "stubs",
                "main.py");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines()).noneMatch(line -> line.contains(" org.python."));
  }

  private Workspace checkoutWithStandInForMaven() {
    Workspace checkout = Workspace.in(scratch.resolve("a checkout"));
    for (String file :
        List.of(
            "stubtrace",
            "pom.xml",
            "cli/pom.xml",
            "package-lock.json",
            "cli/src/main/java.options")) {
      checkout.copy(Repository.ROOT.resolve(file), file);
    }
    return checkout
        .copy(FIXTURES.resolve("slow-mvn"), "bin/mvn")
        .with("REAL_JAR", JAR.toString())
        .with("PATH", checkout.path("bin") + File.pathSeparator + System.getenv("PATH"));
  }
}
