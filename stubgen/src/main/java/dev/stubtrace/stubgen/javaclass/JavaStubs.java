package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.type.QualifiedName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Stubs for Java packages. A class that is used, and each of its ancestors, gets its members. A
 * class that those merely mention stays opaque, or one import would bring in most of the JDK.
 */
public final class JavaStubs {
  private final SortedMap<String, JavaPackageStub> packages = new TreeMap<>();
  private final Set<Class<?>> described = new HashSet<>();
  private final JavaHierarchy hierarchy = new JavaHierarchy();

  private JavaStubs() {}

  /**
   * The text of each package's {@code __init__.pyi} by the package's name, parents included.
   *
   * @param sources Python 2 files, whose imports may name Java classes
   * @param seen Java classes that a run showed; one that is not on the class path stays opaque
   * @param classPath jars and folders to search after the JDK
   */
  public static SortedMap<String, String> of(
      Collection<ParsedFile> sources, Collection<QualifiedName> seen, List<Path> classPath)
      throws IOException {
    var stubs = new JavaStubs();
    try (var classes = new JavaClassPath(classPath)) {
      for (ParsedFile source : sources) {
        JavaUses.in(source).forEach(name -> classes.find(name).ifPresent(stubs::describe));
      }
      for (QualifiedName name : seen) {
        if (Stream.of(name.toString().split("\\.", -1)).allMatch(Identifiers::isName)) {
          stubs.mention(name);
          classes.find(name.toString()).ifPresent(stubs::describe);
        }
      }
    }
    SortedMap<String, String> texts = new TreeMap<>();
    stubs.packages.forEach((name, stub) -> texts.put(name, stub.text()));
    return texts;
  }

  private void describe(Class<?> type) {
    if (!described.add(type)) {
      return;
    }
    QualifiedName name = JavaTypes.nameOf(type);
    JavaPackageStub home = mention(name);
    var types =
        new JavaTypes(
            name.module(),
            used -> {
              mention(used);
              home.addImport(used.module());
            });
    List<Class<?>> bases = hierarchy.basesOf(type);
    List<String> spelledBases = new ArrayList<>(bases.stream().map(types::reference).toList());
    if (type == Throwable.class) {
      spelledBases.add("BaseException");
    }
    try {
      home.describe(name.qualname(), spelledBases, new JavaMembers(types).of(type, bases));
    } catch (LinkageError mentionsAMissingClass) {
      return;
    }
    bases.forEach(this::describe);
  }

  private JavaPackageStub mention(QualifiedName name) {
    String module = name.module();
    for (int dot = module.indexOf('.'); dot > 0; dot = module.indexOf('.', dot + 1)) {
      packages.computeIfAbsent(module.substring(0, dot), JavaPackageStub::new);
    }
    JavaPackageStub home = packages.computeIfAbsent(module, JavaPackageStub::new);
    home.mention(name.qualname());
    return home;
  }
}
