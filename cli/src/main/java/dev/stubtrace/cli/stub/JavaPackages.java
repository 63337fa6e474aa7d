package dev.stubtrace.cli.stub;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.pipeline.Analysis;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.javaclass.JavaStubs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The stubs that make the imports of Jython code resolve. */
final class JavaPackages {
  private JavaPackages() {}

  /** The text of each Java package's stub, by the package's name. */
  static SortedMap<String, String> usedBy(Analysis analysis, Invocation invocation)
      throws IOException {
    List<ModuleInterface> modules =
        analysis.allModules().stream().filter(one -> analysis.isPython2(one.name())).toList();
    if (modules.isEmpty()) {
      return new TreeMap<>();
    }
    Set<QualifiedName> seen = new TreeSet<>();
    for (ModuleInterface module : modules) {
      module.walk(
          (name, definition) -> definition.annotations().forEach(one -> collect(one.type(), seen)));
    }
    seen.removeIf(name -> analysis.program().module(name.module()).isPresent());
    List<Path> classPath =
        Stream.of("CLASSPATH", "JYTHONPATH")
            .flatMap(name -> invocation.variable(name).stream())
            .flatMap(entries -> Stream.of(entries.split(File.pathSeparator, -1)))
            .map(invocation::resolve)
            .toList();
    SortedMap<String, String> texts =
        JavaStubs.of(modules.stream().map(ModuleInterface::source).toList(), seen, classPath);
    // A Python package may share its name with a Java one.
    analysis.allModules().forEach(module -> texts.remove(module.name()));
    return texts;
  }

  private static void collect(Type type, Set<QualifiedName> classes) {
    type.walk(
        part -> {
          if (part instanceof Type.Instance instance) {
            classes.add(instance.name());
          }
        });
  }
}
