package dev.stubtrace.cli.frame;

import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.settings.Settings;
import dev.stubtrace.cli.settings.SettingsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The code that a command works on.
 *
 * @param root absolute and free of symbolic links; paths in traces are relative to it
 * @param traces the folder of the traces, which need not exist
 */
public record Project(Path root, Path traces, Settings settings) {
  /**
   * The root is the working folder, unless the nearest {@code pyproject.toml} above it, in the same
   * repository, has settings for stubtrace.
   */
  static Project around(Invocation invocation, @Nullable Path tracesFlag) throws IOException {
    Path root = invocation.directory();
    Settings settings = Settings.NONE;
    Path folder = root;
    while (folder != null && !Files.exists(folder.resolve(SettingsFile.NAME))) {
      folder = Files.exists(folder.resolve(".git")) ? null : folder.getParent();
    }
    if (folder != null) {
      Path file = folder.resolve(SettingsFile.NAME);
      Settings found = SettingsFile.read(file, invocation.display(file));
      if (folder.equals(root) || found.isDeclared()) {
        root = folder;
        settings = found;
      }
    }
    Path traces = settings.get(Setting.TRACES, tracesFlag).orElse(root.resolve(".stubtrace"));
    return new Project(root, traces, settings);
  }

  /** The folder of the stubs: the one that the flag names, else the setting, else {@code stubs}. */
  public Path stubs(@Nullable Path flag) {
    return settings.get(Setting.OUT, flag).orElse(root.resolve("stubs"));
  }
}
