package dev.stubtrace.corpus.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.stubtrace.cli.Main;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Terminals;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Repository;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A scratch project, and commands that run in it. */
public final class Workspace {
  private static final int TIME_LIMIT_MINUTES = 5;

  private final Path root;
  private final Map<String, String> environment = new HashMap<>(System.getenv());
  private String input = "";

  private Workspace(Path root) {
    this.root = root;
    environment.put("PYTHONHASHSEED", "0");
    environment.put("PYTHONDONTWRITEBYTECODE", "1");
    environment.keySet().removeAll(List.of("VIRTUAL_ENV", "PYTHONPATH", "NO_COLOR"));
  }

  /** A workspace in {@code folder}, which is made if need be; usually a {@code @TempDir}. */
  public static Workspace in(Path folder) {
    return new Workspace(io(() -> Files.createDirectories(folder).toRealPath()));
  }

  public Path root() {
    return root;
  }

  public Path path(String relative) {
    return root.resolve(relative);
  }

  /** Copies in what a folder below {@code corpus/} holds, such as {@code "samples/legacy"}. */
  public Workspace copy(String corpusFolder) {
    return copy(Repository.CORPUS.resolve(corpusFolder), "");
  }

  /** Copies in the project that a fixture holds. */
  public Workspace copy(Fixture fixture) {
    fixture.writeTo(root);
    return this;
  }

  /** Copies a file or a whole folder to {@code target}. */
  public Workspace copy(Path source, String target) {
    return io(
        () -> {
          try (Stream<Path> walk = Files.walk(source)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
              Path copy = path(target).resolve(source.relativize(file).toString());
              Files.createDirectories(copy.getParent());
              Files.copy(file, copy, REPLACE_EXISTING);
            }
          }
          return this;
        });
  }

  public Workspace write(String relative, String text) {
    return write(relative, text.getBytes(UTF_8));
  }

  public Workspace write(String relative, byte[] content) {
    io(() -> Files.createDirectories(path(relative).getParent()));
    io(() -> Files.write(path(relative), content));
    return this;
  }

  public String read(String relative) {
    return text(path(relative));
  }

  /** Sets an environment variable for later commands. */
  public Workspace with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Sets what later programs read from standard input. */
  public Workspace withInput(String text) {
    input = text;
    return this;
  }

  /** Runs stubtrace in this JVM, which is quick. */
  public CommandResult stubtrace(String... arguments) {
    return captured(
        streams -> {
          try (OutputStream out = new FileOutputStream(streams.out().toFile(), true);
              OutputStream err = new FileOutputStream(streams.err().toFile(), true)) {
            Console console = new Console(out, err, Terminals.NONE, environment);
            return Main.execute(
                new Invocation(root, environment, console, streams::connect), arguments);
          }
        });
  }

  /** Runs stubtrace as a process of its own. */
  public CommandResult spawn(String... arguments) {
    return execute(stubtraceCommand(arguments));
  }

  /** The command line that {@link #spawn} runs. */
  public static List<String> stubtraceCommand(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs any program. */
  public CommandResult execute(String... command) {
    return execute(List.of(command));
  }

  public CommandResult execute(List<String> command) {
    return captured(
        streams -> {
          Process process = streams.connect(process(command)).start();
          if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command + " did not end");
          }
          return process.exitValue();
        });
  }

  /** A process yet to be started, for tests that talk to it while it runs. */
  public ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private record Streams(Path in, Path out, Path err) {
    ProcessBuilder connect(ProcessBuilder program) {
      return program
          .redirectInput(in.toFile())
          .redirectOutput(Redirect.appendTo(out.toFile()))
          .redirectError(Redirect.appendTo(err.toFile()));
    }
  }

  private interface Action {
    int run(Streams streams) throws IOException, InterruptedException;
  }

  private CommandResult captured(Action action) {
    return io(
        () -> {
          Streams streams =
              new Streams(Files.writeString(scratchFile(), input), scratchFile(), scratchFile());
          try {
            return new CommandResult(action.run(streams), text(streams.out()), text(streams.err()));
          } finally {
            for (Path file : List.of(streams.in(), streams.out(), streams.err())) {
              Files.delete(file);
            }
          }
        });
  }

  private static Path scratchFile() throws IOException {
    return Files.createTempFile("stubtrace-test", ".txt");
  }

  private static String text(Path file) {
    return new String(io(() -> Files.readAllBytes(file)), UTF_8);
  }

  private interface Io<T> {
    T get() throws IOException, InterruptedException;
  }

  private static <T> T io(Io<T> work) {
    try {
      return work.get();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError(interrupted);
    }
  }
}
