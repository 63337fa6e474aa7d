package dev.stubtrace.analysis;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.javaclass.JavaStubs;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stubs that make the Java classes of Jython code known to inference and to type checkers. */
final class JavaPackages {
  private JavaPackages() {}

  /** The text of each Java package's stub, by the package's name. */
  static SortedMap<String, SourceFile> usedBy(
      Collection<ModuleFile> modules, ProjectTraces evidence, List<Path> classPath) {
    Trace trace = evidence.trace();
    SortedMap<String, SourceFile> stubs = new TreeMap<>();
    if (trace.files().stream().noneMatch(file -> file.python().equals(PythonVersion.PYTHON_2))) {
      return stubs;
    }
    List<ParsedFile> sources = modules.stream().flatMap(module -> parsed(module).stream()).toList();
    try {
      JavaStubs.of(sources, seenIn(trace, modules), withImportPath(classPath, evidence))
          .forEach(
              (name, text) ->
                  stubs.put(name, SourceFile.of(ModuleNames.stubPath(name, true), text)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A Python package may share its name with a Java one.
    modules.forEach(module -> stubs.remove(module.name()));
    return stubs;
  }

  private static Optional<ParsedFile> parsed(ModuleFile module) {
    try {
      return Optional.of(Parser.parse(module.read()));
    } catch (InputException reportedWithTheModule) {
      return Optional.empty();
    }
  }

  private static List<Path> withImportPath(List<Path> classPath, ProjectTraces evidence) {
    Stream<Path> imported =
        evidence.trace().importRoots().stream().flatMap(root -> resolve(evidence.root(), root));
    return Stream.concat(classPath.stream(), imported).filter(Files::exists).toList();
  }

  private static Stream<Path> resolve(Path folder, String entry) {
    try {
      return Stream.of(folder.resolve(entry));
    } catch (InvalidPathException fromAnotherSystem) {
      return Stream.empty();
    }
  }

  private static SortedSet<QualifiedName> seenIn(Trace trace, Collection<ModuleFile> modules) {
    List<Shape> shapes = new ArrayList<>();
    for (FunctionRef function : trace.functions()) {
      for (Call call : trace.callsOf(function)) {
        call.arguments()
            .forEach(
                argument ->
                    shapes.add(Objects.requireNonNullElse(argument.onExit(), argument.shape())));
        shapes.addAll(call.yielded());
        if (call.outcome() instanceof Outcome.Returned returned) {
          shapes.add(returned.value());
        }
      }
    }
    trace.attributes().forEach(attribute -> shapes.add(attribute.shape()));
    modules.forEach(
        module ->
            trace.variablesOf(module.name()).forEach(variable -> shapes.add(variable.shape())));
    return shapes.stream()
        .flatMap(JavaPackages::classesIn)
        .flatMap(ClassRef::lineage)
        .filter(type -> type.origin() == Origin.JAVA && type.importable())
        .map(type -> new QualifiedName(type.module(), type.qualname()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<ClassRef> classesIn(Shape shape) {
    if (shape instanceof Shape.Instance instance) {
      return Stream.of(instance.type());
    } else if (shape instanceof Shape.ClassObject object) {
      return Stream.of(object.type());
    } else if (shape instanceof Shape.KeyedDict keyed) {
      return classesIn(keyed.dict());
    } else if (shape instanceof Shape.Container container) {
      return container.arguments().stream().flatMap(List::stream).flatMap(JavaPackages::classesIn);
    }
    return shape instanceof Shape.Tuple tuple
        ? tuple.items().stream().flatMap(JavaPackages::classesIn)
        : Stream.empty();
  }
}
