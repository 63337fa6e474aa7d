package dev.stubtrace.cli.run;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The files that a test runner would discover. */
final class TestFiles extends SimpleFileVisitor<Path> {
  private static final int MAX_DEPTH = 3;
  private static final Pattern TEST = Pattern.compile("(test.*|.*_test)\\.py");
  private static final Pattern FOREIGN = Pattern.compile("[._].*|node_modules|build|dist");

  private final Path start;
  private final SortedSet<Path> found = new TreeSet<>();

  private TestFiles(Path start) {
    this.start = start;
  }

  static List<Path> below(Path start) {
    TestFiles visitor = new TestFiles(start);
    try {
      Files.walkFileTree(start, Set.of(), MAX_DEPTH, visitor);
    } catch (IOException unreadable) {
      return List.of();
    }
    return List.copyOf(visitor.found);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    boolean foreign = matches(FOREIGN, folder) || Files.exists(folder.resolve("pyvenv.cfg"));
    return foreign && !folder.equals(start)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (file.equals(start) || matches(TEST, file)) {
      found.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException fault) {
    return FileVisitResult.CONTINUE;
  }

  private static boolean matches(Pattern pattern, Path path) {
    return pattern.matcher(String.valueOf(path.getFileName())).matches();
  }
}
