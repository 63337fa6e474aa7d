package dev.stubtrace.corpus.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The hook as the real pre-commit runs it, in an environment of its own. */
@DisabledOnOs(OS.WINDOWS)
class PreCommitIT {
  @Test
  void theHookSeesThePackagesOfTheProjectsEnvironment(@TempDir Path folder) throws IOException {
    Programs.require("git");
    String python = Pythons.with("pre_commit");
    Path environment = folder.resolve("env");
    Workspace.in(folder).execute(python, "-m", "venv", "--without-pip", "env").succeeded();
    Workspace.in(environment)
        .execute(
            environment.resolve("bin/python").toString(),
            "-c",
            "import site; open(site.getsitepackages()[0] + '/vendor.py', 'w').write('class Client: pass')")
        .succeeded();
    Workspace project =
        Workspace.in(folder.resolve("project"))
            .write(".pre-commit-config.yaml", configuration())
            .write("stubs/shop.pyi", "from vendor import Client\n\nclient: Client\n")
            .with("PRE_COMMIT_HOME", folder.resolve("hooks").toString())
            .with("XDG_CACHE_HOME", folder.resolve("cache").toString())
            .with("PIP_NO_INDEX", "1")
            .with("VIRTUAL_ENV", environment.toString())
            .with("PATH", environment.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    project.execute("sh", "-c", "git init -q && git add .").succeeded();

    assertThat(project.execute(python, "-m", "pre_commit", "run", "--all-files").succeeded().out())
        .contains("Passed");

    project.write("stubs/shop.pyi", "from vendor import Server\n");
    assertThat(project.execute(python, "-m", "pre_commit", "run", "--all-files").exited(1).out())
        .contains("Server", "[unresolved-import]");
  }

  /** The published hook, but with the wheel that is built already. */
  private static String configuration() throws IOException {
    String hook =
        Files.readString(Repository.ROOT.resolve(".pre-commit-hooks.yaml"))
            + "  additional_dependencies: ['"
            + BuiltWheel.SMALL.file()
            + "']\n";
    return "repos:\n  - repo: local\n    hooks:\n" + hook.indent(6);
  }
}
