package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.Origin;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The words that a trace may hold. Any other key or name could be the program's data. */
final class Vocabulary {
  private final Set<String> keys = ConcurrentHashMap.newKeySet();
  private final Set<String> names = ConcurrentHashMap.newKeySet();

  /** The literals of a script or a test are its input to the library, so they are not learned. */
  void learn(ParsedFile file, Origin origin) {
    file.walk(this::learnName);
    if (origin == Origin.TRACED) {
      file.walk(this::learnLiteral);
    }
  }

  boolean isKey(String text) {
    return keys.contains(text);
  }

  boolean isName(String name) {
    return names.contains(name) || names.contains(unmangled(name));
  }

  /** {@code __size} for {@code _Box__size}. */
  static String unmangled(String name) {
    int start = name.startsWith("_") && !name.endsWith("__") ? name.indexOf("__", 1) : -1;
    return start > 0 ? name.substring(start) : name;
  }

  private void learnName(Node node) {
    if (node instanceof Expr.Name name) {
      names.add(name.id());
    } else if (node instanceof Expr.Attribute attribute) {
      names.add(attribute.attr());
    } else if (node instanceof Stmt.FunctionDef function) {
      names.add(function.name());
    } else if (node instanceof Stmt.ClassDef type) {
      names.add(type.name());
    } else if (node instanceof Alias imported) {
      names.add(imported.boundName());
    } else if (node instanceof ParameterNode parameter) {
      names.add(parameter.name());
    } else if (node instanceof Keyword keyword && keyword.arg() != null) {
      names.add(keyword.arg());
    }
  }

  private void learnLiteral(Node node) {
    if (node instanceof Expr.Constant constant && constant.value() instanceof Literal.Str text) {
      keys.add(text.value());
      // The fields of a named tuple may share one string.
      names.addAll(List.of(text.value().split("[\\s,]+", -1)));
    } else if (node instanceof Keyword keyword && keyword.arg() != null) {
      keys.add(keyword.arg());
    }
  }
}
