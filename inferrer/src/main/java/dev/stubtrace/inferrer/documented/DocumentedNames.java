package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Parser;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a name in a docstring stands for. Authors rarely import what they only document. */
final class DocumentedNames {
  private final Program program;
  private final List<ModuleScope> modules;
  private final Map<String, Optional<Meaning>> anywhere = new HashMap<>();
  private final Map<String, List<ClassInfo>> projectClasses;

  DocumentedNames(Codebase codebase) {
    this.modules = codebase.modules();
    this.program = codebase.program();
    this.projectClasses =
        codebase.classes().stream()
            .collect(Collectors.groupingBy(info -> info.name().simpleName()));
  }

  /** A class, an alias or a special form. */
  Optional<Meaning> meaningOf(String name, Scope scope) {
    return nearby(name, scope)
        .or(() -> inLibraries(name, List.of(scope.module())))
        .or(() -> anywhere.computeIfAbsent(name, key -> inLibraries(name, modules)));
  }

  private Optional<Meaning> nearby(String name, Scope scope) {
    if (name.contains(".")) {
      return inScope(name, scope).or(() -> imported(name, scope)).or(() -> inProject(name));
    }
    // Words such as "map" and "file" do not mean the builtins of those names.
    boolean isWord =
        name.equals(name.toLowerCase(Locale.ROOT))
            && InformalNames.standardName(name).isPresent()
            && scope.module().symbol(name).isEmpty();
    return isWord
        ? informal(name)
        : inScope(name, scope)
            .or(() -> standard(name))
            .or(() -> inProject(name))
            .or(() -> informal(name));
  }

  /**
   * The only class of that name, as {@code Series} or {@code pd.Series}, among what some modules
   * import.
   */
  private Optional<Meaning> inLibraries(String name, List<ModuleScope> importers) {
    List<Meaning> found =
        importers.stream()
            .flatMap(one -> name.contains(".") ? Stream.of(one) : program.names().importedBy(one))
            .distinct()
            .flatMap(module -> inScope(name, module).stream())
            .filter(Meaning.OfClass.class::isInstance)
            .distinct()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Optional<Meaning> informal(String word) {
    return InformalNames.standardName(word).flatMap(this::standard);
  }

  private Optional<Meaning> standard(String name) {
    String home = Character.isUpperCase(name.charAt(0)) ? "typing" : "builtins";
    return program.names().standardModule(home).flatMap(module -> inScope(name, module));
  }

  /** A dotted name that starts with a module, imported or not. */
  private Optional<Meaning> imported(String name, Scope scope) {
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      String member = name.substring(dot + 1);
      Optional<ModuleScope> home = program.names().imported(scope.module(), name.substring(0, dot));
      Optional<Meaning> found = home.flatMap(module -> inScope(member, module));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The only class whose full name ends like this, as Sphinx finds {@code .Item}. */
  private Optional<Meaning> inProject(String name) {
    String ending = name.startsWith(".") ? name : "." + name;
    List<ClassInfo> found =
        projectClasses.getOrDefault(name.substring(name.lastIndexOf('.') + 1), List.of()).stream()
            .filter(info -> ("." + info.name()).endsWith(ending))
            .toList();
    return found.size() == 1 ? Optional.of(new Meaning.OfClass(found.get(0))) : Optional.empty();
  }

  private Optional<Meaning> inScope(String name, Scope scope) {
    Meaning meaning;
    try {
      meaning = program.site(scope).meaning(Parser.parseExpression(name));
    } catch (SyntaxException notAName) {
      return Optional.empty();
    }
    if (meaning instanceof Meaning.OfModule module && !name.contains(".")) {
      // After `import datetime`, "datetime" is the class in it.
      return module.module().symbol(name).filter(own -> !own.isImport()).isPresent()
          ? inScope(name, module.module())
          : Optional.empty();
    }
    boolean isType =
        meaning instanceof Meaning.OfClass
            || meaning instanceof Meaning.OfAlias
            || meaning instanceof Meaning.OfForm;
    return isType ? Optional.of(meaning) : Optional.empty();
  }
}
