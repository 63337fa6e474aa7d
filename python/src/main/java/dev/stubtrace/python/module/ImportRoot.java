package dev.stubtrace.python.module;

import dev.stubtrace.python.module.ModuleFile.Form;
import dev.stubtrace.python.module.ModuleFile.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One folder of the search path. It looks names up in listings, which keeps them case-sensitive on
 * every file system and asks the disk once for each folder.
 */
final class ImportRoot {
  private static final Pattern MODULE_FILE = Pattern.compile("[^.]+(\\.pyi?|(\\..+)?\\.(so|pyd))");

  private final Path folder;
  private final Origin origin;
  private final Map<Path, NavigableMap<String, Path>> listings = new ConcurrentHashMap<>();

  ImportRoot(Path folder, Origin origin) {
    this.folder = folder.toAbsolutePath().normalize();
    this.origin = origin;
  }

  Path folder() {
    return folder;
  }

  Optional<ModuleFile> find(String module, boolean withStubs) {
    if (!mayHold(module)) {
      return Optional.empty();
    }
    String stem = module.substring(module.lastIndexOf('.') + 1);
    List<Form> forms =
        withStubs
            ? List.of(Form.STUB, Form.SOURCE, Form.COMPILED)
            : List.of(Form.SOURCE, Form.COMPILED);
    List<Path> packages = folders(module, withStubs);
    List<Path> parents = folders(ModuleNames.parent(module), withStubs);
    for (Form form : forms) {
      Optional<Path> file =
          fileIn(packages, "__init__", form).or(() -> fileIn(parents, stem, form));
      if (file.isPresent()) {
        return Optional.of(new ModuleFile(module, file.get(), form, origin, null));
      }
    }
    return Optional.empty();
  }

  boolean hasStubsFor(String module) {
    return listing(folder).containsKey(ModuleNames.parts(module).get(0) + ModuleNames.STUBS_SUFFIX);
  }

  Optional<ModuleFile> findNamespace(String module, boolean withStubs) {
    return (mayHold(module) ? folders(module, withStubs) : List.<Path>of())
        .stream()
            .findFirst()
            .map(path -> new ModuleFile(module, path, Form.NAMESPACE, origin, null));
  }

  /** The names that may be modules directly inside a package. */
  List<String> children(String parent, boolean withStubs) {
    List<String> names = new ArrayList<>();
    for (Path path : folders(parent, withStubs)) {
      listing(path)
          .forEach(
              (name, entry) -> {
                if (MODULE_FILE.matcher(name).matches()) {
                  names.add(name.substring(0, name.indexOf('.')));
                } else if (Files.isDirectory(entry) && !leadsBack(entry, path)) {
                  names.add(parent.isEmpty() ? name.replace(ModuleNames.STUBS_SUFFIX, "") : name);
                }
              });
    }
    names.removeIf(name -> name.equals("__init__") || !ModuleNames.isIdentifier(name));
    return names;
  }

  /** A quick test, since most roots have nothing that starts with a module's top-level name. */
  private boolean mayHold(String module) {
    int dot = module.indexOf('.');
    String top = dot < 0 ? module : module.substring(0, dot);
    String next = listing(folder).ceilingKey(top);
    return next != null && next.startsWith(top);
  }

  /** Whether an entry links to a folder around it, so that packages would nest for ever. */
  private static boolean leadsBack(Path entry, Path parent) {
    try {
      for (Path outer = parent;
          outer != null && Files.isSymbolicLink(entry);
          outer = outer.getParent()) {
        if (outer.toRealPath().startsWith(entry.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  /** The folders of a package: that of its {@code NAME-stubs} distribution, then its own. */
  private List<Path> folders(String name, boolean withStubs) {
    if (name.isEmpty()) {
      return List.of(folder);
    }
    List<String> parts = ModuleNames.parts(name);
    List<Path> found = new ArrayList<>();
    for (String suffix : withStubs ? List.of(ModuleNames.STUBS_SUFFIX, "") : List.of("")) {
      Path current = listing(folder).get(parts.get(0) + suffix);
      for (int i = 1; current != null && i < parts.size(); i++) {
        current = listing(current).get(parts.get(i));
      }
      if (current != null && !listing(current).isEmpty()) {
        found.add(current);
      }
    }
    return found;
  }

  private Optional<Path> fileIn(List<Path> folders, String stem, Form form) {
    for (Path path : folders) {
      // '/' sorts just after '.', so this range holds the names that start with "stem.".
      for (Map.Entry<String, Path> entry :
          listing(path).subMap(stem + ".", stem + "/").entrySet()) {
        if (hasForm(entry.getKey().substring(stem.length()), form)) {
          return Optional.of(entry.getValue());
        }
      }
    }
    return Optional.empty();
  }

  private static boolean hasForm(String suffix, Form form) {
    return switch (form) {
      case STUB -> suffix.equals(".pyi");
      case SOURCE -> suffix.equals(".py");
      case COMPILED -> suffix.endsWith(".so") || suffix.endsWith(".pyd");
      case NAMESPACE -> false;
    };
  }

  private NavigableMap<String, Path> listing(Path path) {
    return listings.computeIfAbsent(path, ImportRoot::list);
  }

  private static NavigableMap<String, Path> list(Path path) {
    NavigableMap<String, Path> entries = new TreeMap<>();
    try (Stream<Path> stream = Files.list(path)) {
      stream.forEach(entry -> entries.put(String.valueOf(entry.getFileName()), entry));
      return entries;
    } catch (IOException | UncheckedIOException e) {
      // As in Python, what cannot be listed holds no modules.
      return new TreeMap<>();
    }
  }
}
