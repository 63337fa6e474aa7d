package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The private classes that one stub declares for things which the source has no name for. */
final class HelperClasses {
  private final String module;
  private final Set<String> taken = new HashSet<>();
  private final Map<Object, QualifiedName> names = new HashMap<>();
  private final List<Definition> definitions = new ArrayList<>();

  HelperClasses(ModuleInterface source) {
    this.module = source.name();
    taken.addAll(source.starNames());
    source.walk((name, definition) -> taken.add(definition.name()));
  }

  /** The class for a key, which is declared when it is first asked for. */
  QualifiedName declare(
      Object key, String hint, Function<QualifiedName, Definition.ClassDef> define) {
    QualifiedName known = names.get(key);
    if (known != null) {
      return known;
    }
    String stem = "_" + hint.replaceFirst("^_+", "");
    String free =
        Stream.iterate(1, i -> i + 1)
            .map(i -> i == 1 ? stem : stem + i)
            .filter(taken::add)
            .findFirst()
            .orElseThrow();
    QualifiedName name = new QualifiedName(module, free);
    names.put(key, name);
    Definition.ClassDef defined = define.apply(name);
    definitions.add(defined);
    return name;
  }

  List<Definition> definitions() {
    return definitions;
  }
}
