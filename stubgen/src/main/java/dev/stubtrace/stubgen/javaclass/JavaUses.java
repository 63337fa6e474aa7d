package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What Python 2 sources may want of Java, by dotted names that need not exist. */
final class JavaUses {
  private final Set<String> names = new TreeSet<>();
  private final Map<String, Set<String>> overriddenMethods = new TreeMap<>();

  JavaUses(Collection<ParsedFile> sources) {
    sources.forEach(this::read);
  }

  /** Each imported name in full, and each chain of attributes that starts from one. */
  Set<String> names() {
    return names;
  }

  /** For each base of a class, the methods that its subclasses define. */
  Map<String, Set<String>> overriddenMethods() {
    return overriddenMethods;
  }

  private void read(ParsedFile source) {
    Map<String, String> imported = new HashMap<>();
    Set<String> starred = new TreeSet<>();
    Map<String, List<String>> basesByClass = new HashMap<>();
    source.walk(
        node -> {
          if (node instanceof Stmt.Import statement) {
            for (Alias alias : statement.names()) {
              imported.put(
                  alias.boundName(), alias.asname() == null ? alias.boundName() : alias.name());
              names.add(alias.name());
            }
          } else if (node instanceof Stmt.ImportFrom from && from.level() == 0) {
            for (Alias alias : from.names()) {
              if (alias.name().equals("*")) {
                starred.add(String.valueOf(from.module()));
              } else {
                imported.put(alias.boundName(), from.module() + "." + alias.name());
                names.add(from.module() + "." + alias.name());
              }
            }
          } else if (node instanceof Expr.Attribute || node instanceof Expr.Name) {
            meanings((Expr) node, imported, starred).forEach(names::add);
          } else if (node instanceof Stmt.ClassDef type) {
            List<String> bases =
                type.bases().stream()
                    .flatMap(
                        base ->
                            base instanceof Expr.Name own && basesByClass.containsKey(own.id())
                                ? basesByClass.getOrDefault(own.id(), List.of()).stream()
                                : meanings(base, imported, starred))
                    .toList();
            basesByClass.put(type.name(), bases);
            bases.forEach(
                base ->
                    overriddenMethods
                        .computeIfAbsent(base, unused -> new HashSet<>())
                        .addAll(BoundNames.of(type.body()).all()));
          }
        });
  }

  private static Stream<String> meanings(
      Expr expression, Map<String, String> imported, Set<String> starred) {
    if (expression instanceof Expr.Attribute attribute) {
      return meanings(attribute.value(), imported, starred)
          .map(owner -> owner + "." + attribute.attr());
    } else if (!(expression instanceof Expr.Name name)) {
      return Stream.empty();
    } else {
      return imported.containsKey(name.id())
          ? Stream.of(imported.get(name.id()))
          : starred.stream().map(module -> module + "." + name.id());
    }
  }
}
