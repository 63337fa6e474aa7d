package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.AgentArgument;
import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.python.core.Py;
import org.python.core.PyObject;

/**
 * Records where the program found its modules and its Java classes, so that stubs can be made of
 * those later.
 */
final class ClassPathRecorder {
  private final TracedScope scope;
  private final Journal journal;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  ClassPathRecorder(TracedScope scope, Journal journal) {
    this.scope = scope;
    this.journal = journal;
  }

  void recordSearchPaths() {
    for (PyObject entry : Py.getSystemState().path.getArray()) {
      Optional.ofNullable(Namespaces.asText(entry))
          .flatMap(TracedScope::existing)
          .filter(ClassPathRecorder::isProgramsOwn)
          .ifPresent(folder -> journal.addImportRoot(scope.importRoot(folder)));
    }
    for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
      if (seen.add(entry) && new File(entry).exists()) {
        record(new File(entry));
      }
    }
    Stream.of(Py.class.getClassLoader(), Py.getSystemState().getClassLoader())
        .flatMap(loader -> Stream.iterate(loader, Objects::nonNull, ClassLoader::getParent))
        .flatMap(
            loader ->
                loader instanceof URLClassLoader listed
                    ? Stream.of(listed.getURLs())
                    : Stream.empty())
        .forEach(this::record);
  }

  /** A plug-in's classes are on no path that can be listed. */
  void recordSourceOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source != null && source.getLocation() != null) {
      record(source.getLocation());
    }
  }

  private void record(URL location) {
    if (location.getProtocol().equals("file") && seen.add(location.toString())) {
      try {
        record(new File(location.toURI()));
      } catch (URISyntaxException | IllegalArgumentException unescaped) {
        record(new File(location.getPath()));
      }
    }
  }

  private void record(File entry) {
    Path path = entry.toPath().toAbsolutePath().normalize();
    if (entry.exists() && isProgramsOwn(path)) {
      journal.addClassPath(scope.importRoot(path));
    }
  }

  private static boolean isProgramsOwn(Path entry) {
    return !entry.endsWith(AgentArgument.EMBEDDED_JYTHON);
  }
}
