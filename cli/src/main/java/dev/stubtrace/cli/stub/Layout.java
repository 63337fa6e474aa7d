package dev.stubtrace.cli.stub;

import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.module.ModuleNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Where stubs go, and which other files must go with them. */
sealed interface Layout {
  /** The folder for what has no other place. */
  Path folder();

  Path pathOf(ModuleInterface module);

  /** The text of each further file that is made if it is missing. */
  Map<Path, String> companions(List<ModuleInterface> modules);

  default Path pathOfPackage(String name) {
    return folder().resolve(ModuleNames.stubPath(name, true));
  }

  /** A folder for a checker's stub path. */
  record Folder(Path folder) implements Layout {
    @Override
    public Path pathOf(ModuleInterface module) {
      return folder.resolve(ModuleNames.stubPath(module.name(), module.isPackage()));
    }

    @Override
    public Map<Path, String> companions(List<ModuleInterface> modules) {
      return Map.of();
    }
  }

  /** Beside the sources, with the marker that lets checkers use them once they are installed. */
  record InPlace(Path folder) implements Layout {
    @Override
    public Path pathOf(ModuleInterface module) {
      Path source = module.source().source().path();
      return source.resolveSibling(source.getFileName() + "i");
    }

    @Override
    public Map<Path, String> companions(List<ModuleInterface> modules) {
      Map<Path, String> markers = new TreeMap<>();
      modules.forEach(
          module ->
              outermostPackage(module).ifPresent(top -> markers.put(top.resolve("py.typed"), "")));
      return markers;
    }

    private static Optional<Path> outermostPackage(ModuleInterface module) {
      Path found = null;
      Path folder = module.source().source().path().getParent();
      int depth = ModuleNames.parts(module.name()).size() - (module.isPackage() ? 0 : 1);
      for (; depth > 0 && folder != null; depth--, folder = folder.getParent()) {
        found = Files.exists(folder.resolve("__init__.py")) ? folder : found;
      }
      return Optional.ofNullable(found);
    }
  }

  /**
   * A distribution of {@code NAME-stubs} packages, as PEP 561 describes them.
   *
   * @param isPartial whether modules may be missing, for which checkers should read the sources
   */
  record Distribution(Path folder, boolean isPartial) implements Layout {
    private static final String PROJECT =
        """
        [build-system]
        requires = ["setuptools>=62.3"]
        build-backend = "setuptools.build_meta"

        [project]
        name = "%s-stubs"
        version = "0.1.0"

        [tool.setuptools.packages.find]
        include = ["*-stubs*"]

        [tool.setuptools.package-data]
        "*" = ["*.pyi", "py.typed"]
        """;

    @Override
    public Path pathOf(ModuleInterface module) {
      // PEP 561 has no place for a module outside a package.
      return path(module.name(), module.isPackage() || !module.name().contains("."));
    }

    @Override
    public Path pathOfPackage(String name) {
      return path(name, true);
    }

    @Override
    public Map<Path, String> companions(List<ModuleInterface> modules) {
      List<String> tops =
          modules.stream()
              .map(module -> ModuleNames.parts(module.name()).get(0))
              .distinct()
              .toList();
      Map<Path, String> files = new TreeMap<>();
      files.put(
          folder.resolve("pyproject.toml"), PROJECT.formatted(tops.get(0).replaceFirst("^_+", "")));
      if (isPartial) {
        tops.forEach(top -> files.put(pathOfPackage(top).resolveSibling("py.typed"), "partial\n"));
      }
      return files;
    }

    private Path path(String module, boolean isPackage) {
      return folder.resolve(
          ModuleNames.stubPath(module.replaceFirst("^[^.]+", "$0-stubs"), isPackage));
    }
  }
}
