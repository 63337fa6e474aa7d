package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds the names in Python 2 sources that may mean Java classes. */
final class JavaUses {
  private JavaUses() {}

  /** Each imported name in full, and each chain of attributes that starts from one. */
  static Set<String> in(ParsedFile source) {
    Map<String, String> imported = new HashMap<>();
    Set<String> names = new TreeSet<>();
    source.walk(
        node -> {
          if (node instanceof Stmt.Import statement) {
            for (Alias alias : statement.names()) {
              String root = alias.name().split("\\.", 2)[0];
              imported.put(alias.boundName(), alias.asname() == null ? root : alias.name());
              names.add(alias.name());
            }
          } else if (node instanceof Stmt.ImportFrom from && from.level() == 0) {
            for (Alias alias : from.names()) {
              String full = from.module() + "." + alias.name();
              imported.put(alias.boundName(), full);
              names.add(full);
            }
          } else if (node instanceof Expr.Attribute attribute) {
            dotted(attribute, imported).ifPresent(names::add);
          }
        });
    return names;
  }

  private static Optional<String> dotted(Expr expression, Map<String, String> imported) {
    if (expression instanceof Expr.Attribute attribute) {
      return dotted(attribute.value(), imported).map(owner -> owner + "." + attribute.attr());
    }
    return Optional.ofNullable(
        expression instanceof Expr.Name name ? imported.get(name.id()) : null);
  }
}
