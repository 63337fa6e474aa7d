package dev.stubtrace.corpus.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stubtrace.corpus.harness.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Opens pages in a headless Chromium. */
final class Chromium {
  private Chromium() {}

  /** The document of a local page once its scripts have run. */
  static String documentOf(Workspace workspace, String page) {
    Optional<Path> browser = find();
    assumeTrue(browser.isPresent(), "chromium is not on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + workspace.path("chromium-profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // It does not start as root otherwise.
    }
    command.add(workspace.path(page).toUri().toString());
    return workspace.execute(command).succeeded().out();
  }

  private static Optional<Path> find() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
