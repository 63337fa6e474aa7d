package dev.stubtrace.python.syntax;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A real interpreter as the referee of the parser. */
record CPython(String executable, Path standardLibrary, Dialect dialect) {
  /** How we did on the files that CPython accepts, and which of the others we accepted. */
  record Verdict(int valid, List<String> disagreements, List<Path> wronglyAccepted) {}

  /** Looks under pyenv and then on the PATH, and skips the test if it finds none. */
  static CPython of(Dialect dialect) throws IOException, InterruptedException {
    String version = dialect == Dialect.PYTHON_2 ? "2.7" : "3.13";
    List<String> candidates = new ArrayList<>();
    String usualRoot = Path.of(System.getProperty("user.home"), ".pyenv").toString();
    Path pyenv = Path.of(System.getenv().getOrDefault("PYENV_ROOT", usualRoot), "versions");
    if (Files.isDirectory(pyenv)) {
      try (Stream<Path> installed = Files.list(pyenv)) {
        installed
            .filter(home -> home.getFileName().toString().startsWith(version + "."))
            .sorted()
            .forEach(home -> candidates.add(home.resolve("bin").resolve("python").toString()));
      }
    }
    candidates.add("python" + version);
    try {
      Process process =
          new ProcessBuilder(
                  candidates.get(0), "-c", "import os; print(os.path.dirname(os.__file__))")
              .start();
      String folder = process.inputReader().readLine();
      return process.waitFor() == 0
          ? new CPython(candidates.get(0), Path.of(folder), dialect)
          : abort("Python " + version + " does not start");
    } catch (IOException e) {
      return abort("Python " + version + " is not installed");
    }
  }

  List<Path> standardModules() throws IOException {
    try (Stream<Path> files = Files.walk(standardLibrary)) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".py")
                      && !file.startsWith(standardLibrary.resolve("site-packages")))
          .sorted()
          .toList();
    }
  }

  Verdict judge(List<Path> files) throws IOException {
    Process process =
        new ProcessBuilder(executable, Samples.path("dump_ast.py").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (PrintWriter names = new PrintWriter(process.outputWriter())) {
      files.forEach(names::println);
    }
    int valid = 0;
    List<String> disagreements = new ArrayList<>();
    List<Path> wronglyAccepted = new ArrayList<>();
    try (BufferedReader trees = process.inputReader()) {
      for (Path file : files) {
        String theirs = Objects.requireNonNull(trees.readLine(), "CPython stopped at " + file);
        String ours = ourTree(file);
        if (!theirs.equals("invalid")) {
          valid++;
          difference(ours, theirs).ifPresent(text -> disagreements.add(file + text));
        } else if (ours.startsWith("[")) {
          wronglyAccepted.add(file);
        }
      }
    }
    return new Verdict(valid, disagreements, wronglyAccepted);
  }

  private String ourTree(Path file) {
    try {
      return TreeDump.of(Parser.parse(SourceFile.read(file), dialect));
    } catch (SyntaxException e) {
      return e.position() + " " + e.reason();
    }
  }

  private static Optional<String> difference(String ours, String theirs) {
    int at = Arrays.mismatch(ours.toCharArray(), theirs.toCharArray());
    return at < 0
        ? Optional.empty()
        : Optional.of("\n  ours:    " + around(ours, at) + "\n  CPython: " + around(theirs, at));
  }

  private static String around(String text, int at) {
    return text.substring(Math.max(0, at - 100), Math.min(text.length(), at + 100));
  }
}
