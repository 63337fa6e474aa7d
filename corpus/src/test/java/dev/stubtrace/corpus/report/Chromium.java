package dev.stubtrace.corpus.report;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import java.util.ArrayList;
import java.util.List;

/** Opens pages in a headless Chromium. */
final class Chromium {
  private Chromium() {}

  /** The document of a local page once its scripts have run. */
  static String documentOf(Workspace workspace, String page) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.require("chromium", "chromium-browser", "google-chrome"),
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
}
