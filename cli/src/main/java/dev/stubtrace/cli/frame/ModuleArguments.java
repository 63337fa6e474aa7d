package dev.stubtrace.cli.frame;

import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads the modules on a command line, each of which may be given by its name or by the path of its
 * file or folder.
 *
 * @param roots the folders that modules are imported from
 */
public record ModuleArguments(List<Path> roots, Invocation invocation) {
  public List<String> names(List<String> words) {
    return words.stream()
        .flatMap(word -> isPath(word) ? atPath(word) : Stream.of(Setting.moduleName(word)))
        .distinct()
        .toList();
  }

  /**
   * A bare word is a path where it is not the name that the folder is imported under, as {@code
   * src} is not.
   */
  private boolean isPath(String word) {
    if (SearchPath.isPath(word) || word.equals(".")) {
      return true;
    }
    Path path = word.matches("[\\w.-]+") ? invocation.resolve(word) : null;
    return path != null
        && (word.endsWith(".py")
            ? Files.isRegularFile(path)
            : Files.isDirectory(path)
                && (roots.contains(path) || !roots.contains(invocation.directory())));
  }

  private Stream<String> atPath(String word) {
    Path path = invocation.resolve(word);
    if (!Files.exists(path)) {
      throw new InputException(
          word + ": no such file or folder; give a path, or a name as in shop.cart");
    }
    List<Path> within = roots.stream().filter(root -> root.startsWith(path)).toList();
    if (within.contains(path)
        || (!within.isEmpty() && roots.stream().noneMatch(path::startsWith))) {
      return ModuleFinder.topLevelModules(within).stream();
    }
    // A script puts its own folder among the roots, although that may be a package.
    Stream<Path> around =
        roots.stream()
            .filter(path::startsWith)
            .sorted(
                Comparator.<Path, Boolean>comparing(
                        root -> Files.exists(root.resolve("__init__.py")))
                    .thenComparing(Comparator.reverseOrder()));
    return Stream.of(
        around
            .flatMap(
                root ->
                    ModuleNames.of(
                        root.relativize(
                            Files.isDirectory(path) ? path.resolve("__init__.py") : path))
                        .stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        word
                            + " is no module of the traced programs; give a .py file or a package's folder")));
  }
}
