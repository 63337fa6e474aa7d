package dev.stubtrace.cli.apply;

import dev.stubtrace.cli.frame.AtomicFile;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.stubgen.text.Patch;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Saves finished drafts or prints their patch, and says what was done and what was skipped. */
final class Delivery {
  private interface Action {
    void take(Draft draft) throws IOException;
  }

  private final Project project;
  private final Invocation invocation;
  private final Console console;
  private final boolean isVerbose;

  Delivery(Project project, Invocation invocation, boolean isVerbose) {
    this.isVerbose = isVerbose;
    this.project = project;
    this.invocation = invocation;
    this.console = invocation.console();
  }

  /** Returns whether no file had to be left out. */
  boolean save(List<Draft> drafts) {
    return deliver(
        drafts,
        /* isSaved= */ true,
        draft -> AtomicFile.write(draft.text().path(), draft.text().bytes()));
  }

  /** Paths are relative to the working folder if all lie below it, else to the project's root. */
  boolean printPatch(List<Draft> drafts) {
    boolean allBelow =
        drafts.stream()
            .filter(Draft::isChanged)
            .allMatch(draft -> draft.text().path().startsWith(invocation.directory()));
    Path base = allBelow ? invocation.directory() : project.root();
    return deliver(
        drafts,
        /* isSaved= */ false,
        draft -> {
          // Git patches no file through a symbolic link.
          Path real = draft.text().path().toRealPath();
          String path =
              base.relativize(real.startsWith(base) ? real : draft.text().path())
                  .toString()
                  .replace(base.getFileSystem().getSeparator(), "/");
          console
              .out()
              .writeBytes(Patch.between(path, draft.original().bytes(), draft.text().bytes()));
        });
  }

  private boolean deliver(List<Draft> drafts, boolean isSaved, Action action) {
    boolean isWhole = true;
    List<String> changed = new ArrayList<>();
    int annotations = 0;
    SkipSummary skipped = new SkipSummary();
    for (Draft draft : drafts) {
      String file = invocation.display(draft.original().path());
      Optional<String> fault = deliver(draft, isSaved, action);
      if (fault.isPresent()) {
        console.error(file + " is left as it is: " + fault.get());
        isWhole = false;
        continue;
      }
      if (draft.isChanged()) {
        changed.add(file);
        annotations += draft.annotations();
      }
      draft.skipped(isSaved).forEach(skip -> skipped.add(file, skip));
    }
    skipped.lines(isVerbose).forEach(console::note);
    console.note(
        changed.isEmpty()
            ? "nothing to annotate"
            : (isSaved ? "added " : "would add ")
                + counted(annotations, "annotation")
                + " to "
                + counted(changed.size(), "file")
                + (isWhole ? "" : ": " + String.join(", ", changed)));
    return isWhole;
  }

  /** Returns why it could not be done. A file that fails stops no other. */
  private static Optional<String> deliver(Draft draft, boolean isSaved, Action action) {
    if (draft.fault().isPresent() || !draft.isChanged()) {
      return draft.fault();
    }
    Path file = draft.original().path();
    try {
      // An editor may have saved the file meanwhile, and a few encodings do not round-trip.
      if (!Arrays.equals(Files.readAllBytes(file), draft.original().bytes())) {
        return Optional.of(
            "its bytes are not those of the text that was read; apply again, or save it as UTF-8");
      } else if (isSaved && AtomicFile.isReadOnly(file)) {
        return Optional.of("it is read-only; make it writable, and apply again");
      }
      action.take(draft);
      return Optional.empty();
    } catch (IOException fault) {
      return Optional.of(
          "it cannot be written ("
              + (fault instanceof FileSystemException named && named.getReason() != null
                  ? named.getReason()
                  : "permission denied")
              + "); mend that, and apply again");
    }
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
