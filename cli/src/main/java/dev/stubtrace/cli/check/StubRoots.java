package dev.stubtrace.cli.check;

import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.python.binding.Lazy;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Identifiers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out which module each stub file is, and so which folders its imports start from. */
final class StubRoots {
  private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*(?:from|import) +([\\w.]+)");

  /** Stubs that can be checked as one program, because no two of them are the same module. */
  record Group(Set<Path> roots, List<ModuleFile> files) {}

  private final List<Path> files;
  private final List<Path> named;
  private final Path stubsFolder;
  private final ModuleFinder sources;
  private final Set<String> traced;
  private final Map<Path, Path> rootsByFolder = new HashMap<>();
  private final Lazy<Set<String>> importedPackages =
      new Lazy<>(this::readImportedPackages, Set::of);

  StubRoots(List<Path> files, List<Path> named, Path stubsFolder, ProjectTraces evidence) {
    this.files = files;
    this.named = named;
    this.stubsFolder = stubsFolder;
    this.traced = Set.copyOf(evidence.trace().modules());
    this.sources = ModuleFinder.of(evidence.projectRoots()).sourcesOnly();
  }

  List<Group> groups() {
    Map<Path, List<ModuleFile>> byRoot = new TreeMap<>();
    for (Path file : files) {
      Path root = rootsByFolder.computeIfAbsent(parentOf(file), this::rootOf);
      String name =
          ModuleNames.of(root.relativize(file))
              .orElse(String.valueOf(file.getFileName()).replace('.', '_'));
      byRoot
          .computeIfAbsent(root, key -> new ArrayList<>())
          .add(new ModuleFile(name, file, ModuleFile.Form.STUB, ModuleFile.Origin.PROJECT, null));
    }
    List<Group> groups = new ArrayList<>();
    byRoot.forEach(
        (root, modules) -> {
          Set<String> names = modules.stream().map(ModuleFile::name).collect(Collectors.toSet());
          Group group =
              groups.stream()
                  .filter(
                      one -> one.files.stream().map(ModuleFile::name).noneMatch(names::contains))
                  .findFirst()
                  .orElse(null);
          if (group == null) {
            group = new Group(new LinkedHashSet<>(), new ArrayList<>());
            groups.add(group);
          }
          group.roots.add(root);
          group.files.addAll(modules);
        });
    return groups;
  }

  /**
   * The folder above the outermost package. A folder without an {@code __init__} is a namespace
   * package only if something says so: it lies in the stubs' folder, or it is imported by that
   * name.
   */
  private Path rootOf(Path folder) {
    Path root = folder;
    for (Path current = folder; canBePackage(current); current = parentOf(current)) {
      Path above = parentOf(current);
      if (hasInit(current)
          || isStubDistribution(current)
          || above.equals(stubsFolder)
          || isImported(above, root)) {
        root = above;
      }
      if (isStubDistribution(current)) {
        break;
      }
    }
    return root;
  }

  private boolean canBePackage(Path folder) {
    Path name = folder.getFileName();
    return name != null
        && (Identifiers.isName(name.toString()) || isStubDistribution(folder))
        && ModuleNames.of(name).isPresent()
        && (hasInit(folder)
            || !(folder.equals(stubsFolder) || isDistribution(folder) || isAboveNamed(folder)));
  }

  /** A folder that was named, and holds modules that have no source under its name, is a root. */
  private boolean isAboveNamed(Path folder) {
    return named.contains(folder)
        && !folder.startsWith(stubsFolder)
        && !isStubDistribution(folder)
        && !isSourcePackage(folder);
  }

  private boolean isSourcePackage(Path folder) {
    return sources
        .moduleName(folder)
        .map(sources::submodules)
        .filter(found -> !found.isEmpty())
        .isPresent();
  }

  private boolean isImported(Path above, Path inner) {
    return ModuleNames.of(above.relativize(inner))
            .filter(name -> importedPackages.get().contains(name))
            .isPresent()
        || (sources.moduleName(inner).equals(ModuleNames.of(above.relativize(inner)))
            && isSourcePackage(inner));
  }

  private Set<String> readImportedPackages() {
    Set<String> packages = new HashSet<>();
    for (Path file : files) {
      for (String module :
          IMPORT.matcher(readRoughly(file)).results().map(found -> found.group(1)).toList()) {
        for (String name = ModuleNames.parent(module);
            !name.isEmpty();
            name = ModuleNames.parent(name)) {
          packages.add(name);
        }
      }
    }
    return packages;
  }

  private static String readRoughly(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasInit(Path folder) {
    return Files.exists(folder.resolve("__init__.pyi"))
        || Files.exists(folder.resolve("__init__.py"));
  }

  /**
   * {@code shop-stubs} stands for the package {@code shop}, unless it holds the stubs of top-level
   * modules.
   */
  private boolean isStubDistribution(Path folder) {
    return String.valueOf(folder.getFileName()).endsWith("-stubs")
        && (hasInit(folder) || !holdsTopLevelStubs(folder));
  }

  private boolean holdsTopLevelStubs(Path folder) {
    return files.stream()
        .filter(file -> file.startsWith(folder))
        .flatMap(file -> ModuleNames.of(folder.relativize(file)).stream())
        .anyMatch(
            module ->
                traced.contains(module)
                    || sources.findOutsideTypeshed(module).filter(ModuleFile::hasText).isPresent());
  }

  private boolean isDistribution(Path folder) {
    return !isStubDistribution(folder)
        && Stream.of("pyproject.toml", "setup.py", "METADATA.toml")
            .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Path parentOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }
}
