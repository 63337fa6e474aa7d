package dev.stubtrace.stubgen.stub;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TypingHomes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each name that a stub refers to a spelling that nothing hides, and imports it. */
public final class Imports implements DefinitionPrinter.Names {
  private final String module;
  private final PythonVersion version;
  private final Predicate<String> isBuiltin;
  private final Set<String> taken;
  private final Map<QualifiedName, List<String>> spellings = new HashMap<>();
  private final ImportLines lines;

  /**
   * @param taken the names that the stub binds at its top level, and those of its type parameters
   */
  public Imports(
      ModuleInterface module,
      Set<String> taken,
      Predicate<String> isBuiltin,
      PythonVersion version) {
    this.module = module.name();
    this.version = version;
    this.isBuiltin = isBuiltin;
    this.taken = new HashSet<>(taken);
    this.lines = new ImportLines(module.name(), module.isPackage(), taken, version);
  }

  /** Notes an import that the stub has already. */
  public void assume(QualifiedName target, String name) {
    spellings.computeIfAbsent(importable(target), unused -> new ArrayList<>()).add(name);
    taken.add(name);
  }

  /** Imports a name in the form that offers it to other modules. */
  public void reexport(Definition.Reexport reexport) {
    QualifiedName target = importable(reexport.target());
    if (reexport.isStar()) {
      lines.addStar(reexport.target().module());
    } else {
      assume(target, reexport.name());
      lines.add(target, reexport.name());
    }
  }

  @Override
  public String spell(QualifiedName name, Set<String> hidden) {
    QualifiedName home = importable(name);
    String[] path = home.qualname().split("\\.", 2);
    String rest = path.length > 1 ? "." + path[1] : "";
    return topLevel(new QualifiedName(home.module(), path[0]), hidden) + rest;
  }

  /** The import statements that the spellings so far need, sorted. */
  public List<String> statements() {
    return statements(module -> true, Wrapping.STUBS);
  }

  /** Only those that import from some modules. */
  public List<String> statements(Predicate<String> isWanted, Wrapping wrapping) {
    return lines.print(isWanted, wrapping);
  }

  private String topLevel(QualifiedName name, Set<String> hidden) {
    String plain = name.qualname().isEmpty() ? name.module() : name.qualname();
    boolean isOwn =
        name.module().equals(module) && !name.qualname().isEmpty() && taken.contains(plain);
    boolean isAmbient = name.isBuiltin(plain) && !taken.contains(plain);
    if ((isOwn || isAmbient) && !hidden.contains(plain)) {
      return plain;
    }
    for (String known : spellings.getOrDefault(name, List.of())) {
      if (!hidden.contains(known)) {
        return known;
      }
    }
    if (isFree(plain, hidden) && !name.isBuiltin(plain)) {
      assume(name, plain);
      lines.add(name, null);
      return plain;
    }
    // An attribute of a package can hide a submodule, so only a top-level module is safe to
    // qualify.
    if (!isOwn && !name.qualname().isEmpty() && !name.module().contains(".")) {
      return topLevel(new QualifiedName(name.module(), ""), hidden) + "." + plain;
    }
    return aliased(name, "_" + plain.replaceFirst("^_+", ""), hidden);
  }

  private String aliased(QualifiedName name, String stem, Set<String> hidden) {
    String alias = stem;
    for (int i = 2; !isFree(alias, hidden); i++) {
      alias = stem + i;
    }
    assume(name, alias);
    lines.add(name, alias);
    return alias;
  }

  private boolean isFree(String name, Set<String> hidden) {
    return !taken.contains(name) && !hidden.contains(name) && !isBuiltin.test(name);
  }

  /** A submodule is imported as a name of its package. */
  private QualifiedName importable(QualifiedName name) {
    int dot = name.module().lastIndexOf('.');
    return name.qualname().isEmpty() && dot >= 0
        ? new QualifiedName(name.module().substring(0, dot), name.module().substring(dot + 1))
        : TypingHomes.of(name, version);
  }
}
