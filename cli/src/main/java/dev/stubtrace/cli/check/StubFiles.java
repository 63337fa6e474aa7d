package dev.stubtrace.cli.check;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects the {@code .pyi} files that a command line names. */
final class StubFiles extends SimpleFileVisitor<Path> {
  private final Path start;
  private final Set<Path> found;

  private StubFiles(Path start, Set<Path> found) {
    this.start = start;
    this.found = found;
  }

  /** Refuses a path that holds no stub, since a check of nothing would pass. */
  static List<Path> below(List<Path> paths, Project project, Invocation invocation)
      throws IOException {
    Path usual =
        project.settings().isOn(Setting.IN_PLACE, null) ? project.root() : project.stubs(null);
    Set<Path> all = new TreeSet<>();
    for (Path path : paths.isEmpty() ? List.of(usual) : paths) {
      String shown = invocation.display(path);
      if (!Files.exists(path)) {
        throw new InputException(
            shown
                + " does not exist; write stubs with 'stubtrace stub', or name the folder that holds them");
      }
      Set<Path> found = new HashSet<>();
      Files.walkFileTree(
          path,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new StubFiles(path, found));
      if (found.isEmpty()) {
        throw new InputException(
            Files.isDirectory(path)
                ? "no stubs in "
                    + shown
                    + "; write some with 'stubtrace stub', or name the folder that holds them"
                : shown + " is not a stub; name a .pyi file or a folder of them");
      }
      all.addAll(found);
    }
    return List.copyOf(all);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean isForeign =
        name.startsWith(".")
            || name.equals("node_modules")
            || Files.exists(folder.resolve("pyvenv.cfg"));
    return isForeign && !folder.equals(start)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (file.toString().endsWith(".pyi") && attributes.isRegularFile()) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException cause) throws IOException {
    return cause instanceof FileSystemLoopException
        ? FileVisitResult.CONTINUE
        : super.visitFileFailed(file, cause);
  }
}
