package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Identifiers;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads Java classes without initializing them, so that none of their code runs. */
final class JavaClassPath implements AutoCloseable {
  private final URLClassLoader loader;

  JavaClassPath(List<Path> entries) throws MalformedURLException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  /** Whether Python code can name a class. */
  static boolean isNameable(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return Modifier.isPublic(type.getModifiers())
        && type.getCanonicalName() != null
        && type.getModule().isExported(type.getPackageName())
        && !type.getPackageName().isEmpty()
        && Stream.of(type.getCanonicalName().split("\\.")).allMatch(Identifiers::isName)
        && (outer == null || isNameable(outer));
  }

  /** The class with a dotted name, such as {@code java.util.Map.Entry}. */
  Optional<Class<?>> find(String dottedName) {
    for (var name = new StringBuilder(dottedName); name.indexOf(".") > 0; ) {
      try {
        Class<?> type = Class.forName(name.toString(), false, loader);
        // Either fails if the class mentions one that is not on the path.
        return type.getMethods() != null && isNameable(type) ? Optional.of(type) : Optional.empty();
      } catch (ClassNotFoundException | LinkageError e) {
        name.setCharAt(name.lastIndexOf("."), '$');
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
