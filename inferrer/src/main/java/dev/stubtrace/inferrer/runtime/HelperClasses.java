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
    String free = stem;
    for (int i = 2; !taken.add(free); i++) {
      free = stem + i;
    }
    QualifiedName name = new QualifiedName(module, free);
    names.put(key, name);
    definitions.add(define.apply(name));
    return name;
  }

  List<Definition> definitions() {
    return definitions;
  }
}
