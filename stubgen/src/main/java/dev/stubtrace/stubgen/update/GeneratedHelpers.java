package dev.stubtrace.stubgen.update;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.stub.Wrapping;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The generated helpers, of which an existing stub gets those that its new parts need. */
final class GeneratedHelpers {
  private final String module;
  private final Map<String, Definition> byName = new LinkedHashMap<>();

  GeneratedHelpers(String module, List<Definition> helpers) {
    this.module = module;
    helpers.forEach(helper -> byName.put(helper.name(), helper));
  }

  /** The names that an existing stub uses for something else. */
  Set<String> clashesWith(ParsedFile stub, Block top) {
    var printer =
        new DefinitionPrinter(module, (name, hidden) -> name.qualname(), false, Wrapping.STUBS);
    Set<String> clashes = new HashSet<>();
    for (Definition helper : byName.values()) {
      String text = printer.print(List.of(helper)).stream().map(Line::text).collect(joining());
      if (top.binding(helper.name()).stream()
          .anyMatch(old -> !words(stub.text(old.span())).equals(words(text)))) {
        clashes.add(helper.name());
      }
    }
    return clashes;
  }

  Optional<Definition> named(QualifiedName name) {
    return name.module().equals(module)
        ? Optional.ofNullable(byName.get(ModuleNames.parts(name.qualname()).get(0)))
        : Optional.empty();
  }

  boolean isTypeVariable(Term term) {
    return term instanceof Term.Reference reference
        && named(reference.name()).orElse(null) instanceof Definition.Assignment declaration
        && declaration.value() instanceof Term.Call call
        && !call.callee().equals(Term.typing("TypedDict"));
  }

  /** The given helpers, in the order of their declarations. */
  List<Definition> inOrder(Set<String> names) {
    return byName.values().stream().filter(helper -> names.contains(helper.name())).toList();
  }

  private static String words(String text) {
    return text.replaceAll("[\\s,'\"]", "");
  }
}
