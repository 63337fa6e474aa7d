package dev.stubtrace.testkit;

import java.nio.file.Path;

/** Places in this checkout. */
public final class Repository {
  public static final Path ROOT = Path.of(System.getProperty("repository.root"));
  public static final Path CORPUS = ROOT.resolve("corpus");

  private Repository() {}
}
