package dev.stubtrace.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Map;

/** Results go to standard output, and words about the work to standard error, always in UTF-8. */
public final class Console {
  /** An ANSI text style. */
  public enum Style {
    BOLD(1),
    DIM(2),
    RED(31),
    GREEN(32),
    YELLOW(33),
    CYAN(36);

    private final int code;

    Style(int code) {
      this.code = code;
    }

    private String on(String text) {
      return "\033[" + code + "m" + text + "\033[0m";
    }
  }

  private final PrintStream out;
  private final PrintStream err;
  private final Terminals terminals;
  private final Map<String, String> environment;
  private int statusWidth;

  public Console(
      OutputStream out, OutputStream err, Terminals terminals, Map<String, String> environment) {
    this.out = new PrintStream(new BufferedOutputStream(out), terminals.out(), UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
    this.environment = environment;
  }

  static Console ofThisProcess(Map<String, String> environment) {
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminals.ofThisProcess(),
        environment);
  }

  /** A console whose results go to this one's standard error too. */
  public Console allOnStandardError() {
    return new Console(err, err, new Terminals(terminals.err(), terminals.err()), environment);
  }

  public PrintStream out() {
    return out;
  }

  public PrintStream err() {
    return err;
  }

  /** Whether standard output takes colour. */
  public boolean isColoured() {
    return allowsColour() && terminals.out();
  }

  /** Styles text for standard output, where that takes colour. */
  public String paint(Style style, String text) {
    return isColoured() ? style.on(text) : text;
  }

  /** Writes a line to standard error. */
  public synchronized void note(String message) {
    showStatus("");
    out.flush();
    err.println(message);
  }

  public void warning(String message) {
    note(label(Style.YELLOW, "warning:") + " " + message);
  }

  public void error(String message) {
    note(label(Style.RED, "error:") + " " + message);
  }

  /** Starts a count of {@code total} steps, which shows only on a terminal. */
  public Progress progress(String activity, int total) {
    return new Progress(this, activity, total);
  }

  /** Replaces the passing line at the foot of the terminal. */
  synchronized void showStatus(String status) {
    if (terminals.err() && (statusWidth > 0 || !status.isEmpty())) {
      err.print("\r" + " ".repeat(statusWidth) + "\r" + status);
      statusWidth = status.length();
    }
  }

  private boolean allowsColour() {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }

  private String label(Style style, String text) {
    return allowsColour() && terminals.err() ? style.on(text) : text;
  }
}
