package dev.stubtrace.analysis;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.javaclass.JavaStubs;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stubs that make the Java classes of Jython code known to inference and to type checkers. */
public final class JavaPackages {
  private final ProjectTraces evidence;
  private final JavaClasses java;
  private final List<Path> classPath = new ArrayList<>();
  private final List<Path> gone = new ArrayList<>();

  private JavaPackages(ProjectTraces evidence, JavaClasses java) throws IOException {
    this.evidence = evidence;
    this.java = java;
    for (Path entry : java.classPath()) {
      classPath.addAll(expanded(entry));
    }
    Stream.concat(
            evidence.trace().classPath().stream(),
            evidence.trace().importRoots().stream().filter(root -> root.endsWith(".jar")))
        .flatMap(this::resolve)
        .forEach(entry -> (Files.exists(entry) ? classPath : gone).add(entry));
    evidence.trace().importRoots().stream()
        .flatMap(this::resolve)
        .filter(Files::isDirectory)
        .forEach(classPath::add);
    // It has only moved if the class path has another of its name.
    gone.removeIf(
        entry ->
            classPath.stream()
                .anyMatch(other -> Objects.equals(other.getFileName(), entry.getFileName())));
  }

  /**
   * The text of each Java package's stub, by the package's name. None where no Python 2 was traced.
   */
  static SortedMap<String, SourceFile> usedBy(
      Collection<ModuleFile> modules, ProjectTraces evidence, JavaClasses java) {
    return evidence.trace().ranPython2() ? of(List.of(), modules, evidence, java) : new TreeMap<>();
  }

  /** Those of some packages in full, with what the traced modules use. */
  public static SortedMap<String, SourceFile> whole(
      List<String> packages, ProjectTraces evidence, JavaClasses java) {
    return of(
        packages,
        evidence.trace().ranPython2()
            ? ModuleSelection.of(evidence, List.of(), List.of()).analysed().values()
            : List.of(),
        evidence,
        java);
  }

  private static SortedMap<String, SourceFile> of(
      List<String> packages,
      Collection<ModuleFile> modules,
      ProjectTraces evidence,
      JavaClasses java) {
    try {
      return new JavaPackages(evidence, java).stubs(packages, modules);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SortedMap<String, SourceFile> stubs(List<String> packages, Collection<ModuleFile> modules)
      throws IOException {
    for (String name : packages) {
      if (!JavaStubs.holdsClasses(name, classPath)) {
        throw new InputException(
            "no Java package or module is named '" + name + "'; name its jar with --classpath");
      }
    }
    SortedSet<String> whole = new TreeSet<>(packages);
    java.earlierStubs()
        .values()
        .forEach(stub -> whole.addAll(JavaStubs.wholePackagesIn(stub.text())));
    List<String> lost = new ArrayList<>(gone.stream().distinct().map(Path::toString).toList());
    for (String name : whole) {
      if (!JavaStubs.holdsClasses(name, classPath)) {
        lost.add("the jar of " + name);
      }
    }
    SortedMap<String, SourceFile> stubs = new TreeMap<>();
    JavaStubs.of(new JavaStubs.Wanted(sourcesOf(modules), seenInRun(), whole), classPath)
        .forEach(
            (name, text) -> stubs.put(name, SourceFile.of(ModuleNames.stubPath(name, true), text)));
    if (!lost.isEmpty()) {
      java.warnings()
          .accept(
              "cannot find "
                  + String.join(", ", lost)
                  + (java.earlierStubs().isEmpty()
                      ? ", so its classes get no members"
                      : ", so the earlier Java stubs are kept")
                  + "; name it with --classpath");
      stubs.putAll(java.earlierStubs());
    }
    // A Python package may share its name with a Java one.
    modules.forEach(module -> stubs.remove(module.name()));
    return stubs;
  }

  /** Scripts use Java too, although they get no stubs beside a library. */
  private List<ParsedFile> sourcesOf(Collection<ModuleFile> modules) {
    ModuleFinder finder = evidence.sourceFinder();
    return Stream.concat(
            modules.stream(),
            evidence.trace().modules().stream()
                .flatMap(name -> finder.findOutsideTypeshed(name).stream()))
        .distinct()
        .flatMap(module -> parsed(module).stream())
        .toList();
  }

  private static Optional<ParsedFile> parsed(ModuleFile module) {
    try {
      return Optional.of(Parser.parse(module.read()));
    } catch (InputException reportedWithTheModule) {
      return Optional.empty();
    }
  }

  /** {@code lib/*} is each jar in {@code lib}, as it is to {@code java}. */
  private static List<Path> expanded(Path entry) throws IOException {
    Path folder = entry.getParent();
    if (!entry.endsWith("*") || folder == null || !Files.isDirectory(folder)) {
      return Files.exists(entry) ? List.of(entry) : List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().matches("(?i).*\\.jar")).sorted().toList();
    }
  }

  private Stream<Path> resolve(String entry) {
    try {
      return Stream.of(evidence.root().resolve(entry).normalize());
    } catch (InvalidPathException fromAnotherSystem) {
      return Stream.empty();
    }
  }

  private SortedSet<QualifiedName> seenInRun() {
    Set<Shape> shapes = new HashSet<>();
    evidence.trace().forEachShape(shapes::add);
    return shapes.stream()
        .flatMap(JavaPackages::classesIn)
        .flatMap(ClassRef::lineage)
        .filter(type -> type.origin() == Origin.JAVA && type.importable())
        .map(type -> new QualifiedName(type.module(), type.qualname()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<ClassRef> classesIn(Shape shape) {
    return Stream.concat(
        shape instanceof Shape.ClassObject object
            ? Stream.of(object.type())
            : shape.instanceClass().stream(),
        shape.parts().stream().flatMap(JavaPackages::classesIn));
  }
}
