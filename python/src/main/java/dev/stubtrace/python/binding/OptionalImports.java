package dev.stubtrace.python.binding;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the top-level packages that a project can do without, from the way it imports them. */
public final class OptionalImports {
  private final Map<String, Set<String>> byImporter = new HashMap<>();
  private final Set<String> required = new HashSet<>();
  private final Names names;

  /**
   * A package is optional if some module imports it under {@code try}, or if all imports of it
   * stand in functions or under conditions.
   */
  public OptionalImports(Names names, List<ModuleScope> modules) {
    this.names = names;
    Set<String> tried = new HashSet<>();

    for (ModuleScope module : modules) {
      Set<String> imported = new HashSet<>();
      for (Stmt statement : module.parsed().body()) {
        required.addAll(packagesOf(statement, module));
        statement.walk(
            node -> {
              imported.addAll(packagesOf(node, module));
              if (node instanceof Stmt.Try attempt && !attempt.handlers().isEmpty()) {
                attempt.body().forEach(one -> tried.addAll(packagesOf(one, module)));
              }
            });
      }
      byImporter.put(module.name().module(), imported);
    }
    required.removeAll(tried);
  }

  /** Whether a top-level package is optional, and a module itself never imports it. */
  public boolean isUnknownTo(String importer, String library) {
    return byImporter.containsKey(importer)
        && !byImporter.get(importer).contains(library)
        && !required.contains(library)
        && !mayComeWithAnother(library);
  }

  /** One that no module imports came with another, as numpy does with pandas. */
  private boolean mayComeWithAnother(String library) {
    return byImporter.values().stream().noneMatch(imported -> imported.contains(library))
        && required.stream()
            .flatMap(name -> names.module(name).stream())
            .anyMatch(module -> module.file().isInstalled());
  }

  private static List<String> packagesOf(Node node, ModuleScope module) {
    return module.modulesOf(node).stream().map(name -> ModuleNames.parts(name).get(0)).toList();
  }
}
