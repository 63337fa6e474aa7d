package dev.stubtrace.agent.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.TracedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;

/** Decides which files are traced, and how a trace spells their paths and modules. */
final class TracedScope {
  private static final Set<String> INSTALL_FOLDERS = Set.of("site-packages", "dist-packages");
  private static final Pattern TEST_PATH =
      Pattern.compile("(^|/)((tests?|conftest)(/|\\.py$|$)|(test_[^/]*|[^/]*_test(\\.py)?)$)");
  private static final String PACKAGE_FILE = "__init__.py";

  private final TraceOptions options;
  private final Path project;

  TracedScope(TraceOptions options) {
    this.options = options;
    project = real(options.project());
  }

  /**
   * The file or folder that a name means to the program. Jython keeps some names as UTF-8 bytes.
   */
  static Optional<Path> existing(String name) {
    String decoded = new String(name.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
    return resolve(name).filter(Files::exists).or(() -> resolve(decoded).filter(Files::exists));
  }

  /** The program's working folder is not the JVM's. */
  private static Optional<Path> resolve(String name) {
    try {
      return Optional.of(Path.of(Py.getSystemState().getPath(name)).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * A file whose functions and classes a trace can name.
   *
   * @param isTraced false for a test, and for a script that the options leave out
   */
  record Member(TracedFile file, boolean isTraced) {}

  /** Describes a file that runs under a {@code __name__}; null if it is out of scope. */
  @Nullable Member classify(Path file, String runName, boolean isEntryScript) {
    String module = stem(file).equals(lastPart(runName)) ? runName : moduleByLayout(file);
    Optional<String> inclusion = covering(options.include(), module);
    Optional<String> ownPath =
        inProject(file).filter(TracedScope::isOwnCode).map(TracedScope::slashed);
    if (ownPath.isEmpty() && inclusion.isEmpty()) {
      return null;
    }
    String path = ownPath.orElseGet(() -> installedPath(file, module));
    // What is included by name is no test, whatever its name.
    String judged =
        inclusion.map(name -> module.substring(name.length()).replace('.', '/')).orElse(path);
    if (TEST_PATH.matcher(judged).find()) {
      return member(path, module, Origin.TEST, false);
    }
    boolean isTraced =
        (inclusion.isPresent() || options.include().isEmpty())
            && covering(options.exclude(), module).isEmpty();
    if (isEntryScript && !module.contains(".")) {
      return member(path, module, Origin.SCRIPT, isTraced);
    }
    return isTraced ? member(path, module, Origin.TRACED, true) : null;
  }

  /** An entry of {@code sys.path} or of the class path as a trace spells it. */
  String importRoot(Path folder) {
    String root = inProject(folder).map(TracedScope::slashed).orElse(folder.toString());
    return root.isEmpty() ? "." : root;
  }

  private static Member member(String path, String module, Origin origin, boolean isTraced) {
    return new Member(new TracedFile(path, module, origin, PythonVersion.PYTHON_2), isTraced);
  }

  /** A link inside the project counts as inside, wherever it leads. */
  private Optional<Path> inProject(Path path) {
    return Stream.of(real(path), path)
        .filter(spelling -> spelling.startsWith(project))
        .findFirst()
        .map(project::relativize);
  }

  private static boolean isOwnCode(Path relative) {
    return parts(relative)
        .noneMatch(part -> INSTALL_FOLDERS.contains(part) || part.startsWith("."));
  }

  /** The longest of the names that is the module's own or that of a package above it. */
  private static Optional<String> covering(List<String> packages, String module) {
    return packages.stream()
        .filter(name -> (module + ".").startsWith(name + "."))
        .max(Comparator.comparingInt(String::length));
  }

  private static String installedPath(Path file, String module) {
    String end = name(file).equals(PACKAGE_FILE) ? "/" + PACKAGE_FILE : ".py";
    return TracedFile.INSTALLED + module.replace('.', '/') + end;
  }

  private static String moduleByLayout(Path file) {
    Deque<String> parts = new ArrayDeque<>();
    if (!name(file).equals(PACKAGE_FILE)) {
      parts.add(stem(file));
    }
    Path folder = file.getParent();
    for (;
        folder != null && Files.exists(folder.resolve(PACKAGE_FILE));
        folder = folder.getParent()) {
      parts.addFirst(name(folder));
    }
    return String.join(".", parts);
  }

  /** The last part of the name of a file's module. */
  private static String stem(Path file) {
    Path folder = file.getParent();
    return name(file).equals(PACKAGE_FILE) && folder != null
        ? name(folder)
        : name(file).replaceFirst("\\.[^.]*$", "");
  }

  private static String lastPart(String module) {
    // The name of a package's __main__.py says nothing of its package.
    return module.equals("__main__") ? "" : module.substring(module.lastIndexOf('.') + 1);
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static Stream<String> parts(Path path) {
    return IntStream.range(0, path.getNameCount()).mapToObj(i -> path.getName(i).toString());
  }

  private static String slashed(Path relative) {
    return parts(relative).collect(Collectors.joining("/"));
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
