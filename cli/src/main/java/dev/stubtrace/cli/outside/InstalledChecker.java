package dev.stubtrace.cli.outside;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pyright or mypy, as the user has it installed. */
public record InstalledChecker(String name, Path executable, Invocation invocation) {
  public static final String MYPY = "mypy";
  private static final String PYRIGHT = "pyright";
  private static final Pattern MYPY_ERROR =
      Pattern.compile("(?m)^(.+?):(\\d+)(?::\\d+)*: error: (.*?)(?:  \\[([\\w-]+)])?$");

  public static InstalledChecker require(String name, Project project, Invocation invocation) {
    if (!name.equals(MYPY) && !name.equals(PYRIGHT)) {
      throw new InputException(
          "--verify " + name + ": not a checker that stubtrace can run; choose pyright or mypy");
    }
    return find(name, project, invocation)
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + " is not on the PATH, and no file was changed; install it with 'pip install "
                        + name
                        + "', or leave out --verify"));
  }

  /** On the {@code PATH}, or else in the project's own folders of programs. */
  public static Optional<InstalledChecker> find(
      String name, Project project, Invocation invocation) {
    return Stream.concat(
            Stream.of(name),
            Stream.of(".venv/bin", ".venv/Scripts", "node_modules/.bin")
                .map(folder -> project.root().resolve(folder).resolve(name).toString()))
        .flatMap(candidate -> SearchPath.find(candidate, invocation).stream())
        .findFirst()
        .map(executable -> new InstalledChecker(name, executable, invocation));
  }

  /**
   * Checks a folder by the settings in it. Pyright finds its own files; {@code mypyArguments} name
   * those for mypy.
   */
  public List<CheckerError> errorsIn(Path folder, List<String> mypyArguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(
        name.equals(PYRIGHT)
            ? List.of("--outputjson")
            : Stream.concat(
                    Stream.of("--no-pretty", "--no-color-output", "--show-error-codes"),
                    mypyArguments.stream())
                .toList());
    Path complaints = Files.createTempFile("stubtrace", ".txt");
    try {
      Process process =
          invocation
              .process(command)
              .directory(folder.toFile())
              .redirectError(complaints.toFile())
              .start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      // Both exit with 1 for errors in the code, and with more if they could not check it.
      int status = process.onExit().join().exitValue();
      if (status > 1 || (name.equals(PYRIGHT) && !output.contains("\"generalDiagnostics\""))) {
        throw new InputException(
            name
                + " could not check the project ("
                + (new String(Files.readAllBytes(complaints), StandardCharsets.UTF_8) + output)
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("status " + status)
                + "); run it yourself to see why");
      }
      return name.equals(PYRIGHT)
          ? ofPyright(output, folder)
          : MYPY_ERROR
              .matcher(output)
              .results()
              .map(
                  found ->
                      new CheckerError(
                          relative(found.group(1), folder),
                          Integer.parseInt(found.group(2)),
                          Objects.toString(found.group(4), ""),
                          found.group(3)))
              .toList();
    } finally {
      Files.delete(complaints);
    }
  }

  private static List<CheckerError> ofPyright(String output, Path folder) {
    return JsonParser.parseString(output.substring(output.indexOf('{')))
        .getAsJsonObject()
        .getAsJsonArray("generalDiagnostics")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(item -> item.get("severity").getAsString().equals("error"))
        .map(
            item ->
                new CheckerError(
                    relative(item.get("file").getAsString(), folder),
                    item.has("range")
                        ? item.getAsJsonObject("range")
                                .getAsJsonObject("start")
                                .get("line")
                                .getAsInt()
                            + 1
                        : 1,
                    item.has("rule") ? item.get("rule").getAsString() : "",
                    item.get("message").getAsString().lines().findFirst().orElse("")))
        .toList();
  }

  private static Path relative(String file, Path folder) {
    return folder.relativize(folder.resolve(file).normalize());
  }
}
