package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleNames;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Loads Java classes without initializing them, so that none of their code runs. */
final class JavaClassPath implements AutoCloseable {
  private static final String CLASS = ".class";
  private final List<Path> entries;
  private final URLClassLoader loader;

  JavaClassPath(List<Path> entries) throws MalformedURLException {
    this.entries = entries;
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  /** The class with a dotted name, such as {@code java.util.Map.Entry}. */
  Optional<Class<?>> find(String dottedName) {
    for (var name = new StringBuilder(dottedName); ; name.setCharAt(name.lastIndexOf("."), '$')) {
      try {
        return Optional.of(Class.forName(name.toString(), false, loader));
      } catch (ClassNotFoundException | LinkageError | SecurityException absent) {
        if (name.indexOf(".") < 0) {
          return Optional.empty();
        }
      }
    }
  }

  /**
   * The names of the classes in a package and below it, or else in the JDK's module of that name.
   */
  SortedSet<String> classesIn(String name) throws IOException {
    List<String> files = new ArrayList<>();
    String folder = name.replace('.', '/') + "/";
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      boolean isNamed = module.descriptor().name().equals(name);
      if (isNamed
          || module.descriptor().packages().stream()
              .anyMatch(one -> ModuleNames.isWithin(one, name))) {
        try (ModuleReader reader = module.open();
            Stream<String> listed = reader.list()) {
          listed.filter(file -> isNamed || file.startsWith(folder)).forEach(files::add);
        }
      }
    }
    for (Path entry : entries) {
      filesIn(entry).stream().filter(file -> file.startsWith(folder)).forEach(files::add);
    }
    return files.stream()
        .filter(file -> file.endsWith(CLASS))
        .map(file -> file.substring(0, file.length() - CLASS.length()).replace('/', '.'))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> filesIn(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      try (Stream<Path> files = Files.walk(entry)) {
        return files.map(file -> entry.relativize(file).toString().replace('\\', '/')).toList();
      }
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.stream().map(ZipEntry::getName).toList();
    } catch (IOException damaged) {
      throw new InputException(
          entry
              + ": not a readable jar ("
              + damaged.getMessage()
              + "); replace it, or take it off the class path",
          damaged);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
