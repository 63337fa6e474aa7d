package dev.stubtrace.testkit;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The outside judge of stubs. A run takes seconds, so give one run many projects. */
public final class Pyright {
  private static final Path SCRIPT = Repository.ROOT.resolve("node_modules/pyright/index.js");

  private Pyright() {}

  /** The errors in a folder that is the root of its imports. */
  public static List<Finding> errorsIn(Path folder) {
    return errors(folder, List.of("."), "3.12", List.of());
  }

  /** The errors in each folder directly below {@code folder}, as projects of their own. */
  public static List<Finding> errorsBelow(Path folder) {
    return errorsBelow(folder, "3.12");
  }

  public static List<Finding> errorsBelow(Path folder, String pythonVersion) {
    return errorsBelow(folder, pythonVersion, List.of());
  }

  /** The same, where the projects may import what an interpreter has installed. */
  public static List<Finding> errorsBelowWithPackagesOf(String python, Path folder) {
    return errorsBelow(folder, "3.12", List.of("--pythonpath", python));
  }

  private static List<Finding> errorsBelow(
      Path folder, String pythonVersion, List<String> options) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<String> projects =
          entries
              .filter(Files::isDirectory)
              .map(entry -> entry.getFileName().toString())
              .sorted()
              .toList();
      return errors(folder, projects, pythonVersion, options);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static List<Finding> errors(
      Path folder, List<String> projects, String pythonVersion, List<String> options) {
    Map<String, Object> configuration =
        Map.of(
            "include",
            projects,
            "pythonVersion",
            pythonVersion,
            "typeCheckingMode",
            "standard",
            "reportMissingModuleSource",
            "none",
            "executionEnvironments",
            projects.stream().map(name -> Map.of("root", name)).toList());
    Path root = configure(folder, configuration);
    ProcessBuilder node = new ProcessBuilder("node", SCRIPT.toString(), "--outputjson", "-p", ".");
    node.command().addAll(options);
    node.environment().keySet().removeAll(List.of("VIRTUAL_ENV", "PYTHONPATH"));
    ProgramExit run = ProgramExit.of(node.directory(root.toFile()));
    JsonObject report = JsonParser.parseString(run.out()).getAsJsonObject();
    if (report.getAsJsonObject("summary").get("filesAnalyzed").getAsInt() == 0) {
      throw new AssertionError("pyright found no files in " + folder);
    }
    return report.getAsJsonArray("generalDiagnostics").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(item -> item.get("severity").getAsString().equals("error"))
        .map(item -> finding(item, root))
        .toList();
  }

  /** Returns the folder as pyright will name it. */
  private static Path configure(Path folder, Map<String, Object> configuration) {
    try {
      Files.writeString(folder.resolve("pyrightconfig.json"), new Gson().toJson(configuration));
      return folder.toRealPath();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static Finding finding(JsonObject item, Path root) {
    Path file = root.relativize(Path.of(item.get("file").getAsString()));
    JsonObject range = item.getAsJsonObject("range");
    return new Finding(
        file.toString().replace(File.separatorChar, '/'),
        range == null ? 1 : range.getAsJsonObject("start").get("line").getAsInt() + 1,
        item.get("message").getAsString().lines().findFirst().orElse(""),
        item.has("rule") ? item.get("rule").getAsString() : "");
  }
}
