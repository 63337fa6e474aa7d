package dev.stubtrace.cli.outside;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A scratch copy of what a checker reads of a project, so that trials touch none of the user's
 * files. Environments are linked, not copied.
 */
public final class ProjectCopy implements AutoCloseable {
  private static final Pattern READ_BY_CHECKERS =
      Pattern.compile(".*\\.(pyi?|toml|ini|cfg)|pyrightconfig.*\\.json|py\\.typed");
  private final Path root;

  public ProjectCopy(Path project) throws IOException {
    root = Files.createTempDirectory("stubtrace").toRealPath();
    Files.walkFileTree(
        project,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            Path copy = root.resolve(project.relativize(folder));
            String name = String.valueOf(folder.getFileName());
            if (Files.exists(folder.resolve("pyvenv.cfg")) && !folder.equals(project)) {
              Files.createSymbolicLink(copy, folder);
            } else if (folder.equals(project)
                || !(name.startsWith(".")
                    || name.equals("node_modules")
                    || name.equals("__pycache__"))) {
              Files.createDirectories(copy);
              return FileVisitResult.CONTINUE;
            }
            return FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile()
                && READ_BY_CHECKERS.matcher(String.valueOf(file.getFileName())).matches()) {
              Files.write(root.resolve(project.relativize(file)), Files.readAllBytes(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadableOrALoop) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  public Path root() {
    return root;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
