package dev.stubtrace.cli.frame;

/** Which of standard output and standard error lead to a terminal. */
public record Terminals(boolean out, boolean err) {
  public static final Terminals NONE = new Terminals(false, false);

  /** Java cannot ask this of a single stream, so the launchers list them, as in "out,err". */
  private static final String FROM_LAUNCHER = "stubtrace.terminals";

  static Terminals ofThisProcess() {
    String listed = System.getProperty(FROM_LAUNCHER);
    if (listed != null) {
      return new Terminals(listed.contains("out"), listed.contains("err"));
    }
    boolean interactive = isInteractive();
    return new Terminals(interactive, interactive);
  }

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other sign; newer ones are asked below.
  private static boolean isInteractive() {
    java.io.Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      // From Java 22 on, a console may exist without a terminal.
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
