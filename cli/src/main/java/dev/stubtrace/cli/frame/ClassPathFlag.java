package dev.stubtrace.cli.frame;

import dev.stubtrace.cli.settings.Setting;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the jars and folders of Java classes. */
public final class ClassPathFlag {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars and folders of Java classes for Jython, in place of CLASSPATH. lib/* stands for each jar in lib. Repeatable.")
  private @Nullable List<String> paths;

  public boolean isGiven() {
    return paths != null;
  }

  /** Those of the flag, else those of the settings. */
  public List<Path> entries(Project project, Invocation invocation) {
    return project
        .settings()
        .get(
            Setting.CLASSPATH,
            paths == null
                ? null
                : paths.stream().flatMap(path -> split(path, invocation).stream()).toList())
        .orElse(List.of());
  }

  /** The entries of a search path, less those that are no path on this system. */
  public static List<Path> split(String searchPath, Invocation invocation) {
    List<Path> entries = new ArrayList<>();
    for (String entry : searchPath.split(File.pathSeparator, -1)) {
      try {
        entries.add(invocation.resolve(entry));
      } catch (InvalidPathException unusable) {
        invocation
            .console()
            .warning("'" + entry + "' is no path, and is left out of the class path");
      }
    }
    return entries;
  }
}
