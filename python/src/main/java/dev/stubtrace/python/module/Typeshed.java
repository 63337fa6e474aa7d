package dev.stubtrace.python.module;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The stubs of the standard library that the product carries. */
public final class Typeshed {
  private static final String FOLDER = "dev/stubtrace/python/typeshed/stdlib/";
  private static final Path LABEL = Path.of("typeshed");
  private static final ModuleVersions VERSIONS =
      ModuleVersions.parse(new String(bytes("VERSIONS"), StandardCharsets.UTF_8));

  private Typeshed() {}

  /** A module that the given version of Python has. */
  public static Optional<ModuleFile> find(String module, PythonVersion version) {
    return VERSIONS.exists(module, version) ? find(module) : Optional.empty();
  }

  /** A module that any version of Python 3 has. */
  public static Optional<ModuleFile> find(String module) {
    if (!VERSIONS.lists(module) || !ModuleNames.isValid(module)) {
      return Optional.empty();
    }
    return Stream.of(false, true)
        .map(isPackage -> LABEL.resolve(ModuleNames.stubPath(module, isPackage)))
        .map(
            path ->
                new ModuleFile(
                    module, path, ModuleFile.Form.STUB, ModuleFile.Origin.TYPESHED, null))
        .filter(file -> Typeshed.class.getResource("/" + FOLDER + resourceOf(file)) != null)
        .findFirst();
  }

  /** The names of all modules, sorted. */
  public static List<String> modules() {
    try {
      return files().stream()
          .filter(file -> file.toString().endsWith(".pyi"))
          .flatMap(file -> ModuleNames.of(file).stream())
          .sorted()
          .toList();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the bundled typeshed cannot be listed", e);
    }
  }

  static SourceFile read(ModuleFile file) {
    return SourceFile.decode(file.path(), bytes(resourceOf(file)));
  }

  private static String resourceOf(ModuleFile file) {
    return file.name().replace('.', '/') + (file.isPackage() ? "/__init__.pyi" : ".pyi");
  }

  private static List<Path> files() throws IOException, URISyntaxException {
    URL versions = resource("VERSIONS");
    if (versions.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarFile().stream()
          .map(JarEntry::getName)
          .filter(entry -> entry.startsWith(FOLDER))
          .map(entry -> Path.of(entry.substring(FOLDER.length())))
          .toList();
    }
    Path folder = Objects.requireNonNull(Path.of(versions.toURI()).getParent());
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(folder::relativize).toList();
    }
  }

  private static URL resource(String name) {
    return Objects.requireNonNull(
        Typeshed.class.getResource("/" + FOLDER + name), "the build left out typeshed's " + name);
  }

  private static byte[] bytes(String name) {
    try (InputStream in = resource(name).openStream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
