package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.Spelling;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** What the command line names: packages, modules and single definitions. */
final class Subjects {
  /** An empty qualname stands for a whole module or package. */
  private final List<QualifiedName> names;

  private Subjects(List<QualifiedName> names) {
    this.names = names;
  }

  /** The words without the definitions that they name. */
  static List<String> modulesOf(List<String> words) {
    return words.stream().map(word -> split(word).module()).distinct().toList();
  }

  /** {@code modules} gives the names of the modules at a path. */
  static Subjects parse(List<String> words, Function<String, List<String>> modules) {
    return new Subjects(
        words.stream()
            .map(Subjects::split)
            .flatMap(
                word ->
                    modules.apply(word.module()).stream()
                        .map(module -> new QualifiedName(module, word.qualname())))
            .toList());
  }

  private static QualifiedName split(String word) {
    if (word.endsWith(":")) {
      throw new InputException(
          "'" + word + "' names no definition; write it as in shop.cart:Cart.add");
    }
    String[] parts = word.split(":(?![/\\\\])", 2);
    return new QualifiedName(parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** The modules to edit. Refuses a definition that does not exist, and installed code. */
  List<ModuleInterface> modulesIn(Analysis analysis) {
    names.stream()
        .filter(name -> !name.qualname().isEmpty())
        .forEach(name -> requireDefined(name, analysis));
    List<ModuleInterface> chosen =
        analysis.modules().stream()
            .filter(module -> isWhole(module.name()) || !qualnamesIn(module.name()).isEmpty())
            .toList();
    List<String> installed =
        chosen.stream().map(ModuleInterface::name).filter(analysis::isInstalled).toList();
    if (!installed.isEmpty() && (!names.isEmpty() || installed.size() == chosen.size())) {
      throw new InputException(
          installed.get(0)
              + " is an installed module, which apply will not edit; give it stubs with 'stubtrace stub'");
    }
    return chosen.stream().filter(module -> !analysis.isInstalled(module.name())).toList();
  }

  /** None where the whole module is wanted. */
  List<String> qualnamesIn(String module) {
    return names.stream()
        .filter(name -> name.module().equals(module) && !isWhole(module))
        .map(QualifiedName::qualname)
        .toList();
  }

  private boolean isWhole(String module) {
    return names.isEmpty()
        || names.stream()
            .anyMatch(
                name -> name.qualname().isEmpty() && ModuleNames.isWithin(module, name.module()));
  }

  private static void requireDefined(QualifiedName name, Analysis analysis) {
    Set<String> defined = new TreeSet<>();
    analysis.modules().stream()
        .filter(module -> module.name().equals(name.module()))
        .forEach(
            module ->
                module.walk(
                    (one, definition) -> {
                      if (!(definition instanceof Definition.Reexport)) {
                        defined.add(one.qualname());
                      }
                    }));
    if (!defined.contains(name.qualname())) {
      Optional<QualifiedName> guess =
          analysis
              .program()
              .symbol(name)
              .map(Symbol::name)
              .filter(home -> !home.equals(name) && !home.qualname().isEmpty())
              .or(
                  () ->
                      defined.isEmpty()
                          ? Optional.empty()
                          : Optional.of(
                              new QualifiedName(
                                  name.module(), Spelling.nearest(name.qualname(), defined))));
      throw new InputException(
          name.module()
              + " does not define '"
              + name.qualname()
              + "'; "
              + guess
                  .map(one -> "did you mean " + one.module() + ":" + one.qualname() + "?")
                  .orElse("name the module that does"));
    }
  }
}
