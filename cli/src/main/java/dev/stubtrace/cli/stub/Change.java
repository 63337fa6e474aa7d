package dev.stubtrace.cli.stub;

import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Path;

/** What has to happen to one file. */
sealed interface Change {
  Path file();

  record Keep(Path file) implements Change {}

  record Write(Path file, SourceFile text) implements Change {}

  /** A generated stub whose module is gone. */
  record Delete(Path file) implements Change {}

  /** A file that is out of date and may not be touched. The message says why. */
  record Refuse(Path file, String message) implements Change {}
}
