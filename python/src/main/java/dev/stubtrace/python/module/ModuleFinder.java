package dev.stubtrace.python.module;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleFile.Form;
import dev.stubtrace.python.module.ModuleFile.Origin;
import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A search path: overlays, the project's roots, typeshed, installed packages, and last namespace
 * packages. It remembers the folders that it has listed, so make a new one after writing files.
 */
public final class ModuleFinder {
  /** The source of these modules says nothing of what they mean to a type checker. */
  private static final Set<String> SPECIAL = Set.of("builtins", "typing", "typing_extensions");

  private final List<ImportRoot> roots;
  private final List<ImportRoot> installed;
  private final NavigableMap<String, SourceFile> overlays;
  private final boolean projectStubs;

  private ModuleFinder(
      List<ImportRoot> roots,
      List<ImportRoot> installed,
      NavigableMap<String, SourceFile> overlays,
      boolean projectStubs) {
    this.roots = roots;
    this.installed = installed;
    this.overlays = overlays;
    this.projectStubs = projectStubs;
  }

  /** Searches these folders in order, taking a {@code .pyi} before the {@code .py} beside it. */
  public static ModuleFinder of(List<Path> roots) {
    return new ModuleFinder(rootsAt(roots, Origin.PROJECT), List.of(), new TreeMap<>(), true);
  }

  /** The import roots of a project: its {@code src} folder, if it uses one, and itself. */
  public static List<Path> rootsOf(Path project) {
    Path src = project.resolve("src");
    boolean usesSrc = Files.isDirectory(src) && !Files.exists(src.resolve("__init__.py"));
    return usesSrc ? List.of(src, project) : List.of(project);
  }

  /**
   * The top-level modules and packages with sources in these folders, but for tests and {@code
   * setup.py}.
   */
  public static List<String> topLevelModules(List<Path> roots) {
    return roots.stream()
        .flatMap(
            root ->
                of(List.of(root)).sourcesOnly().submodules("").stream()
                    .map(ModuleFile::name)
                    .filter(name -> !name.contains(".") && !roots.contains(root.resolve(name))))
        .filter(name -> !ModuleNames.isTest(name) && !name.equals("setup"))
        .distinct()
        .toList();
  }

  /** Passes over the stubs in the project's roots. Installed packages keep theirs. */
  public ModuleFinder sourcesOnly() {
    return new ModuleFinder(roots, installed, overlays, false);
  }

  public ModuleFinder withSitePackages(List<Path> folders) {
    return new ModuleFinder(roots, rootsAt(folders, Origin.INSTALLED), overlays, projectStubs);
  }

  /** Puts texts, by module name, first. A text's path says whether it is a stub and a package. */
  public ModuleFinder withOverlays(Map<String, SourceFile> texts) {
    NavigableMap<String, SourceFile> merged = new TreeMap<>(overlays);
    merged.putAll(texts);
    return new ModuleFinder(roots, installed, merged, projectStubs);
  }

  /** The module that an import of this name means on the given version of Python. */
  public Optional<ModuleFile> find(String module, PythonVersion version) {
    return regular(module, roots)
        .filter(file -> file.isStub() || !SPECIAL.contains(module))
        .or(() -> Typeshed.find(module, version))
        // A package of stubs comes before the library itself, in whichever folder each lies.
        .or(
            () ->
                regular(
                    module, installed.stream().filter(root -> root.hasStubsFor(module)).toList()))
        .or(() -> regular(module, installed))
        .or(() -> namespace(module));
  }

  /** A module of the project or an installed one, whatever typeshed has of that name. */
  public Optional<ModuleFile> findOutsideTypeshed(String module) {
    return regular(module, roots).or(() -> regular(module, installed)).or(() -> namespace(module));
  }

  /** The module name of a file, taken from the innermost root that holds it. */
  public Optional<String> moduleName(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return allRoots()
        .map(ImportRoot::folder)
        .filter(absolute::startsWith)
        .sorted(Comparator.comparingInt(Path::getNameCount).reversed())
        .flatMap(root -> ModuleNames.of(root.relativize(absolute)).stream())
        .findFirst();
  }

  /**
   * The modules inside a package, at any depth, sorted by name; namespace packages are left out.
   */
  public List<ModuleFile> submodules(String name) {
    SortedSet<String> children = new TreeSet<>();
    (name.isEmpty() ? roots : rootsHolding(name))
        .forEach(root -> children.addAll(root.children(name, takesStubs(root))));
    List<ModuleFile> found = new ArrayList<>();
    for (String child : children) {
      String module = ModuleNames.child(name, child);
      Optional<ModuleFile> file = findOutsideTypeshed(module);
      file.filter(one -> one.form() != Form.NAMESPACE).ifPresent(found::add);
      if (file.filter(ModuleFile::isPackage).isPresent()) {
        found.addAll(submodules(module));
      }
    }
    return found;
  }

  /** A regular package hides every other folder of its name, and a namespace package none. */
  private List<ImportRoot> rootsHolding(String name) {
    return allRoots()
        .filter(root -> root.find(name, takesStubs(root)).isPresent())
        .findFirst()
        .map(List::of)
        .orElseGet(() -> allRoots().toList());
  }

  private Optional<ModuleFile> regular(String module, List<ImportRoot> among) {
    SourceFile overlay = overlays.get(module);
    if (overlay != null) {
      Form form = overlay.path().toString().endsWith(".pyi") ? Form.STUB : Form.SOURCE;
      return Optional.of(new ModuleFile(module, overlay.path(), form, Origin.PROJECT, overlay));
    }
    return among.stream().flatMap(root -> root.find(module, takesStubs(root)).stream()).findFirst();
  }

  private Optional<ModuleFile> namespace(String module) {
    if (!overlays.subMap(module + ".", module + "/").isEmpty()) {
      return Optional.of(new ModuleFile(module, Path.of(""), Form.NAMESPACE, Origin.PROJECT, null));
    }
    return allRoots()
        .filter(root -> !module.isEmpty())
        .flatMap(root -> root.findNamespace(module, takesStubs(root)).stream())
        .findFirst();
  }

  private boolean takesStubs(ImportRoot root) {
    return projectStubs || installed.contains(root);
  }

  private Stream<ImportRoot> allRoots() {
    return Stream.concat(roots.stream(), installed.stream());
  }

  private static List<ImportRoot> rootsAt(List<Path> folders, Origin origin) {
    return folders.stream().map(folder -> new ImportRoot(folder, origin)).toList();
  }
}
