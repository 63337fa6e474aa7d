package dev.stubtrace.cli.stub;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.pipeline.Analysis;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the stubs that should exist with the files that do. */
final class Planner {
  private final Invocation invocation;
  private final boolean force;

  Planner(Invocation invocation, boolean force) {
    this.invocation = invocation;
    this.force = force;
  }

  /**
   * @param update merges the stub into an edited file; null where that was not asked for
   */
  Change plan(Path file, String stub, @Nullable UnaryOperator<SourceFile> update) {
    String text = Stamp.on(stub);
    Change write = new Change.Write(file, SourceFile.of(file, text));
    if (!Files.exists(file)) {
      return write;
    }
    try {
      SourceFile old = SourceFile.read(file);
      Stamp.Author author = Stamp.authorOf(old.text());
      if (Stamp.differOnlyInLayout(old.text(), text)) {
        return new Change.Keep(file);
      } else if (author == Stamp.Author.STUBTRACE || (force && update == null)) {
        return write;
      } else if (update == null) {
        return new Change.Refuse(file, refusal(file, author));
      }
      SourceFile merged = update.apply(old);
      return merged.text().equals(old.text())
          ? new Change.Keep(file)
          : new Change.Write(file, merged);
    } catch (InputException unreadable) {
      return force
          ? write
          : new Change.Refuse(
              file,
              Analysis.describe(unreadable, invocation)
                  + "; mend the stub, or replace it with --force");
    }
  }

  /** The stubs in a folder that stubtrace wrote, that nobody edited, and whose modules are gone. */
  List<Change> orphans(Path folder, Predicate<String> isGone) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".pyi"))
          .filter(file -> ModuleNames.of(folder.relativize(file)).filter(isGone).isPresent())
          .filter(Planner::isUnedited)
          .sorted()
          .<Change>map(Change.Delete::new)
          .toList();
    }
  }

  private static boolean isUnedited(Path file) {
    try {
      return Stamp.authorOf(SourceFile.read(file).text()) == Stamp.Author.STUBTRACE;
    } catch (InputException notOurs) {
      return false;
    }
  }

  private String refusal(Path file, Stamp.Author author) {
    return invocation.display(file)
        + (author == Stamp.Author.BOTH ? " has been edited" : " was not written by stubtrace")
        + "; fill its gaps with --update, or replace it with --force";
  }
}
