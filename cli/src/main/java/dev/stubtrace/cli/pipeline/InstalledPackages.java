package dev.stubtrace.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.cli.settings.Setting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders in which a stub's imports of other people's packages are looked up. */
public final class InstalledPackages {
  private static final String ASK_FOLDERS =
      "import site; print('\\n'.join([site.getusersitepackages()] + site.getsitepackages()))";

  private InstalledPackages() {}

  /** Those of the traced runs and of {@code PYTHONPATH}, then those of the active Python. */
  public static List<Path> find(List<Path> traced, Project project, Invocation caller)
      throws IOException {
    Invocation invocation = outsideHook(caller);
    List<Path> folders = new ArrayList<>(traced);
    SearchPath.entries("PYTHONPATH", invocation).stream()
        .filter(entry -> !entry.isEmpty())
        .map(invocation::resolve)
        .forEach(folders::add);
    Optional<Path> python =
        project
            .settings()
            .get(Setting.PYTHON, null)
            .flatMap(name -> SearchPath.find(name, invocation));
    Optional<Path> environment =
        Stream.of(
                python.map(InstalledPackages::prefixOf),
                invocation.variable("VIRTUAL_ENV").map(invocation::resolve),
                Optional.of(project.root().resolve(".venv")),
                SearchPath.find("python3", invocation).map(InstalledPackages::prefixOf))
            .flatMap(Optional::stream)
            .filter(prefix -> Files.exists(prefix.resolve("pyvenv.cfg")))
            .findFirst();
    if (environment.isPresent()) {
      folders.addAll(inEnvironment(environment.get()));
    } else if (traced.isEmpty()) {
      python = python.or(() -> SearchPath.find("python3", invocation));
      folders.addAll(python.isPresent() ? askedOf(python.get(), invocation) : List.of());
    }
    return folders.stream().filter(Files::isDirectory).distinct().toList();
  }

  /**
   * pre-commit activates the hook's own environment, which holds nothing but stubtrace. The user's
   * is then the next on the {@code PATH}.
   */
  private static Invocation outsideHook(Invocation invocation) {
    Optional<Path> hooks =
        invocation
            .variable("VIRTUAL_ENV")
            .map(invocation::resolve)
            .filter(
                folder ->
                    invocation.variable("PRE_COMMIT").isPresent()
                        && String.valueOf(folder.getFileName()).startsWith("py_env-"));
    if (hooks.isEmpty()) {
      return invocation;
    }
    Map<String, String> environment = new HashMap<>(invocation.environment());
    environment.remove("VIRTUAL_ENV");
    environment.put(
        "PATH",
        SearchPath.entries("PATH", invocation).stream()
            .filter(entry -> !entry.startsWith(hooks.get() + File.separator))
            .collect(Collectors.joining(File.pathSeparator)));
    return invocation.withEnvironment(environment);
  }

  private static Path prefixOf(Path executable) {
    return executable.resolve("../..").normalize();
  }

  private static List<Path> inEnvironment(Path prefix) throws IOException {
    Path lib = prefix.resolve("lib");
    try (Stream<Path> versions = Files.isDirectory(lib) ? Files.list(lib) : Stream.empty()) {
      return Stream.concat(versions.sorted(), Stream.of(prefix.resolve("Lib")))
          .map(folder -> folder.resolve("site-packages"))
          .toList();
    }
  }

  /** Isolated and without {@code site}'s start-up, so that none of the user's code runs. */
  private static List<Path> askedOf(Path python, Invocation invocation) {
    try {
      Process probe =
          invocation
              .process(List.of(python.toString(), "-I", "-S", "-X", "utf8", "-c", ASK_FOLDERS))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      probe.getOutputStream().close();
      String answer = new String(probe.getInputStream().readAllBytes(), UTF_8);
      return probe.onExit().join().exitValue() == 0
          ? answer.lines().map(invocation::resolve).toList()
          : List.of();
    } catch (IOException cannotStart) {
      return List.of();
    }
  }
}
