package dev.stubtrace.cli.apply;

import dev.stubtrace.cli.frame.AtomicFile;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.stubgen.text.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  Delivery(Project project, Invocation invocation) {
    this.project = project;
    this.invocation = invocation;
    this.console = invocation.console();
  }

  /** Returns whether no file had to be left out. */
  boolean save(List<Draft> drafts) throws IOException {
    return deliver(
        drafts,
        /* isSaved= */ true,
        draft -> AtomicFile.write(draft.text().path(), draft.text().bytes()));
  }

  /** Paths are relative to the working folder if all lie below it, else to the project's root. */
  boolean printPatch(List<Draft> drafts) throws IOException {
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

  private boolean deliver(List<Draft> drafts, boolean isSaved, Action action) throws IOException {
    boolean isWhole = true;
    int files = 0;
    int annotations = 0;
    for (Draft draft : drafts) {
      String file = invocation.display(draft.original().path());
      Optional<String> fault = faultOf(draft);
      if (fault.isPresent()) {
        console.error(file + " is left as it is: " + fault.get());
        isWhole = false;
        continue;
      }
      if (draft.isChanged()) {
        action.take(draft);
        files++;
        annotations += draft.annotations();
      }
      draft
          .skipped(isSaved)
          .forEach(
              skip ->
                  console.note(
                      file
                          + ":"
                          + skip.line()
                          + ": skipped "
                          + skip.qualname()
                          + ": "
                          + skip.reason()));
    }
    console.note(
        files == 0
            ? "nothing to annotate"
            : (isSaved ? "added " : "would add ")
                + counted(annotations, "annotation")
                + " to "
                + counted(files, "file"));
    return isWhole;
  }

  /** An editor may have saved the file meanwhile, and a few encodings do not round-trip. */
  private static Optional<String> faultOf(Draft draft) throws IOException {
    if (draft.isChanged()
        && !Arrays.equals(Files.readAllBytes(draft.original().path()), draft.original().bytes())) {
      return Optional.of(
          "its bytes are not those of the text that was read; apply again, or save it as UTF-8");
    }
    return draft.fault();
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
