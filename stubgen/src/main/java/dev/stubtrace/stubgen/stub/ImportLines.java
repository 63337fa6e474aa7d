package dev.stubtrace.stubgen.stub;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Import statements, grouped and sorted as isort does for typeshed. */
final class ImportLines {
  private enum Group {
    STANDARD,
    INSTALLED,
    OWN
  }

  /** Constants, then classes, then the rest. */
  private static final Comparator<String> NAME_ORDER =
      Comparator.comparingInt(ImportLines::rank)
          .thenComparing(String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.naturalOrder());

  private static final Comparator<String> MODULE_ORDER =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  private final String module;
  private final boolean isPackage;
  private final Set<String> ownNames;
  private final PythonVersion version;
  private final SortedMap<String, SortedSet<String>> modules = new TreeMap<>(MODULE_ORDER);
  private final SortedMap<String, SortedSet<String>> names = new TreeMap<>(MODULE_ORDER);
  private final Set<String> stars = new LinkedHashSet<>();

  ImportLines(String module, boolean isPackage, Set<String> ownNames, PythonVersion version) {
    this.module = module;
    this.isPackage = isPackage;
    this.ownNames = ownNames;
    this.version = version;
  }

  /** Imports a top-level module, or a top-level name of any module. */
  void add(QualifiedName name, @Nullable String alias) {
    boolean isModule = name.qualname().isEmpty();
    (isModule ? modules : names)
        .computeIfAbsent(name.module(), unused -> new TreeSet<>(NAME_ORDER))
        .add((isModule ? name.module() : name.qualname()) + (alias == null ? "" : " as " + alias));
  }

  void addStar(String from) {
    stars.add(from);
  }

  /** Star imports come first and keep their order, since a later binding of a name wins. */
  List<String> print(Predicate<String> isWanted, Wrapping wrapping) {
    List<String> lines = new ArrayList<>();
    stars.forEach(from -> lines.add("from " + source(from) + " import *"));
    for (Group group : Group.values()) {
      List<String> block = block(name -> groupOf(name) == group && isWanted.test(name), wrapping);
      if (!lines.isEmpty() && !block.isEmpty()) {
        lines.add("");
      }
      lines.addAll(block);
    }
    return lines;
  }

  private List<String> block(Predicate<String> isWanted, Wrapping wrapping) {
    List<String> lines = new ArrayList<>();
    modules.forEach(
        (name, forms) -> {
          if (isWanted.test(name)) {
            forms.forEach(form -> lines.add("import " + form));
          }
        });
    names.forEach(
        (from, items) -> {
          if (isWanted.test(from)) {
            lines.addAll(
                fromImport("from " + source(from) + " import ", List.copyOf(items), wrapping));
          }
        });
    return lines;
  }

  private static List<String> fromImport(String opening, List<String> items, Wrapping wrapping) {
    String whole = opening + String.join(", ", items);
    return wrapping.fits(whole) ? List.of(whole) : Wrapping.oneEach("", opening + "(", items, ")");
  }

  /** In a package, a relative import also binds the submodule, which must hide no other name. */
  private String source(String from) {
    String base = isPackage ? module : ModuleNames.parent(module);
    if (base.isEmpty() || !ModuleNames.isWithin(from, base)) {
      return from;
    }
    String below = from.equals(base) ? "" : from.substring(base.length() + 1);
    return isPackage && ownNames.contains(ModuleNames.parts(below).get(0)) ? from : "." + below;
  }

  private Group groupOf(String name) {
    if (ModuleNames.isWithin(name, ModuleNames.parts(module).get(0))) {
      return Group.OWN;
    }
    return Typeshed.find(name, version).isPresent() ? Group.STANDARD : Group.INSTALLED;
  }

  private static int rank(String item) {
    String name = item.split(" ", 2)[0];
    if (name.length() > 1 && name.equals(name.toUpperCase(Locale.ROOT))) {
      return 0;
    }
    return Character.isUpperCase(name.charAt(0)) ? 1 : 2;
  }
}
