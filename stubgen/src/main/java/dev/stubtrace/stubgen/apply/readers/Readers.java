package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Knows which decorators, callees and bases read annotations. */
final class Readers {
  /** These read the annotations of a class's attributes, and leave its methods alone. */
  private static final Set<String> FIELD_LIBRARIES =
      Set.of("attr", "attrs", "dataclasses", "pydantic");

  private static final Set<String> READING_LIBRARIES =
      Set.of(
          "attr",
          "attrs",
          "beartype",
          "cyclopts",
          "defopt",
          "fastapi",
          "injector",
          "litestar",
          "msgspec",
          "ninja",
          "pydantic",
          "strawberry",
          "typeguard",
          "typer",
          "tyro");

  private static final Set<String> INDIFFERENT_LIBRARIES =
      Set.of("_pytest", "click", "django", "flask", "mock", "pytest", "six", "typing_extensions");

  /** Callees that are told by their name, since they often belong to a local variable. */
  private static final Set<String> READING_CALLS =
      Set.of(
          "Depends",
          "Security",
          "add_api_route",
          "add_api_websocket_route",
          "dataclass",
          "get_annotations",
          "get_type_hints",
          "getargspec",
          "getfullargspec",
          "signature",
          "singledispatch",
          "singledispatchmethod",
          "validate_arguments",
          "validate_call");

  /** Decorators often call these just to bind arguments. */
  private static final Set<String> BINDING_CALLS = Set.of("getfullargspec", "signature");

  /** Code that mentions one of these looks at annotations, or fails where there are any. */
  private static final Set<String> READING_WORDS =
      Set.of(
          "__annotations__",
          "annotation",
          "annotations",
          "get_annotations",
          "get_type_hints",
          "getargspec",
          "return_annotation");

  private static final Set<String> ACCESSORS = Set.of("getter", "setter", "deleter");

  /** How many calls deep the project's own code is searched. Deeper, all code reaches a reader. */
  private static final int MOST_CALLS = 2;

  private record Search(Symbol symbol, int calls) {}

  private final ValueOrigins origins;
  private final Map<Search, Boolean> searched = new HashMap<>();

  Readers(ValueOrigins origins) {
    this.origins = origins;
  }

  /** Whether a callee is known to read the annotations of what it is given. */
  boolean reads(Scope scope, Expr callee) {
    return READING_CALLS.contains(lastName(callee)) || reads(origins.of(scope, callee), MOST_CALLS);
  }

  /** The same for a decorator, which is also distrusted if nothing is known of it. */
  boolean mayRead(Scope scope, Expr decorator) {
    ValueOrigin origin = origins.of(scope, decorator);
    boolean isUnknown =
        origin instanceof ValueOrigin.Foreign foreign
            ? !INDIFFERENT_LIBRARIES.contains(foreign.library())
            : origin instanceof ValueOrigin.Unknown;
    return !ACCESSORS.contains(lastName(decorator)) && (isUnknown || reads(scope, decorator));
  }

  boolean readsOnlyFields(Scope scope, Expr classDecorator) {
    ValueOrigin origin = origins.of(scope, classDecorator);
    return origin instanceof ValueOrigin.Standard
        || (origin instanceof ValueOrigin.Foreign foreign
            && FIELD_LIBRARIES.contains(foreign.library()));
  }

  /** Whether a class of the project, as a base or a metaclass, looks at annotations. */
  boolean inspects(Stmt.ClassDef node) {
    return anyBelow(node, part -> part instanceof Expr expression && isReadingWord(expression));
  }

  /** For a message, with a space before it. */
  String verb(Scope scope, Expr reader) {
    return reads(scope, reader) ? " reads" : " may read";
  }

  static String label(Expr reader) {
    return reader instanceof Expr.Call call ? label(call.func()) : Unparser.unparse(reader);
  }

  private boolean reads(ValueOrigin origin, int calls) {
    if (origin instanceof ValueOrigin.Standard standard) {
      return READING_CALLS.contains(standard.name().simpleName())
          || READING_WORDS.contains(standard.name().simpleName());
    } else if (origin instanceof ValueOrigin.Foreign foreign) {
      return READING_LIBRARIES.contains(foreign.library());
    }
    return calls >= 0
        && origin instanceof ValueOrigin.Own own
        && search(new Search(own.symbol(), calls));
  }

  private boolean search(Search search) {
    Boolean known = searched.get(search);
    if (known == null) {
      Scope module = search.symbol().scope().module();
      known =
          DefiningStatements.of(search.symbol())
              .anyMatch(
                  definition ->
                      anyBelow(
                          definition,
                          part ->
                              part instanceof Expr.Call call
                                  ? handsOn(module, call, search.calls() - 1)
                                  : part instanceof Expr expression && isReadingWord(expression)));
      searched.put(search, known);
    }
    return known;
  }

  private boolean handsOn(Scope module, Expr.Call call, int calls) {
    String name = lastName(call.func());
    return !BINDING_CALLS.contains(name)
        && (READING_CALLS.contains(name) || reads(origins.of(module, call), calls));
  }

  private static boolean isReadingWord(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.value() instanceof Literal.Str text && text.value().equals("__annotations__");
    }
    return READING_WORDS.contains(lastName(expression));
  }

  private static String lastName(Expr expression) {
    if (expression instanceof Expr.Attribute attribute) {
      return attribute.attr();
    }
    return expression instanceof Expr.Name name ? name.id() : "";
  }

  private static boolean anyBelow(Node node, Predicate<Node> test) {
    for (Node child : node.children()) {
      if (test.test(child) || anyBelow(child, test)) {
        return true;
      }
    }
    return false;
  }
}
