package dev.stubtrace.cli.frame;

/** What commands exit with, apart from {@code run}, which passes on its program's status. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int FINDINGS = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
