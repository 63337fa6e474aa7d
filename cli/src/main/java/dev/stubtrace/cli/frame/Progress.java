package dev.stubtrace.cli.frame;

/** A count of finished steps, shown on a terminal until it is closed. Any thread may advance it. */
public final class Progress implements AutoCloseable {
  private static final int BAR_WIDTH = 20;

  private final Console console;
  private final String activity;
  private final int total;
  private int done;

  Progress(Console console, String activity, int total) {
    this.console = console;
    this.activity = activity;
    this.total = total;
  }

  public synchronized void step() {
    done++;
    int filled = Math.min(BAR_WIDTH, BAR_WIDTH * done / Math.max(1, total));
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    console.showStatus(activity + " [" + bar + "] " + done + "/" + total);
  }

  @Override
  public void close() {
    console.showStatus("");
  }
}
