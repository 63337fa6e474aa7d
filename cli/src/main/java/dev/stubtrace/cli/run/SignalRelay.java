package dev.stubtrace.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sees to it that a program gets each signal once, while this process outlasts them.
 *
 * <p>Ctrl-C goes to the whole process group, so the program has it already, while {@code kill} goes
 * to this process alone. Java cannot tell the two apart, nor send signals. A shell in the same
 * group can do both: it passes a signal on unless it got that signal too. If this process is killed
 * outright, the shell finds its input closed and kills the program.
 */
final class SignalRelay implements AutoCloseable {
  private static final List<String> SIGNALS = List.of("INT", "TERM", "HUP", "USR1", "ALRM");
  private static final Path SHELL = Path.of("/bin/sh");
  private static final String SCRIPT =
      """
      trap 'shared=$((shared + 1)) interrupted=1' "$@"
      trap '' QUIT
      shared=0 program=
      while interrupted=; read -r name || [ "$interrupted" ]; do
        case $name in
          '') ;;
          done) exit ;;
          [0-9]*) program=$name ;;
          *) if [ $shared -gt 0 ]; then shared=$((shared - 1)); else kill -s "$name" "$program"; fi ;;
        esac
      done
      kill -s KILL "$program"
      """;

  private final @Nullable OutputStream shell;
  private final List<SignalHandler> handlers = new ArrayList<>();

  private SignalRelay(@Nullable OutputStream shell) {
    this.shell = shell;
  }

  /** On Windows there is no shell, and no need: the console gives Ctrl-C to every process. */
  static SignalRelay open() throws IOException {
    return new SignalRelay(Files.isExecutable(SHELL) ? startShell() : null);
  }

  /** A signal that comes while the program is being started waits for it. */
  synchronized Process start(ProcessBuilder program) throws IOException {
    for (String signal : SIGNALS) {
      SignalHandler.install(signal, () -> send(signal)).ifPresent(handlers::add);
    }
    Process process = program.start();
    send(Long.toString(process.pid()));
    return process;
  }

  private static OutputStream startShell() throws IOException {
    List<String> command =
        new ArrayList<>(List.of(SHELL.toString(), "-c", SCRIPT, "stubtrace-signals"));
    command.addAll(SIGNALS);
    return new ProcessBuilder(command)
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start()
        .getOutputStream();
  }

  @Override
  public void close() {
    send("done");
    handlers.forEach(SignalHandler::uninstall);
  }

  private synchronized void send(String word) {
    if (shell != null) {
      try {
        shell.write((word + "\n").getBytes(US_ASCII));
        shell.flush();
      } catch (IOException shellIsGone) {
        // Only a signal to the whole group ends the shell early, and that reached the program too.
      }
    }
  }
}
