package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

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

  private final Names names;
  private final ValueOrigins origins;
  private final Collection<String> harmless;
  private final Map<Search, Boolean> searched = new HashMap<>();

  Readers(Names names, ValueOrigins origins, Collection<String> harmless) {
    this.names = names;
    this.harmless = harmless;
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
                && !showsIndifference(scope, decorator)
            : origin instanceof ValueOrigin.Unknown;
    return !ACCESSORS.contains(lastName(decorator))
        && !isVouchedFor(scope, decorator)
        && (isUnknown || reads(scope, decorator));
  }

  /**
   * A plain function of an installed package can be searched as the project's own are. A method may
   * keep what it is given for any later use.
   */
  private boolean showsIndifference(Scope scope, Expr decorator) {
    return names
        .resolve(scope, callee(decorator))
        .filter(
            symbol ->
                symbol.declaration() instanceof Declaration.OfFunction
                    && symbol.scope() instanceof ModuleScope home
                    && home.file().form() == ModuleFile.Form.SOURCE
                    && !search(new Search(symbol, MOST_CALLS)))
        .isPresent();
  }

  /** By the name as it is written, or by one that it is defined or imported under. */
  private boolean isVouchedFor(Scope scope, Expr decorator) {
    String written = label(decorator);
    List<String> path = ModuleNames.parts(written);
    Stream<String> imported =
        scope.module().symbol(path.get(0)).stream()
            .flatMap(
                symbol ->
                    symbol.declaration() instanceof Declaration.OfImport from
                            && from.member() != null
                        ? Stream.of(
                            from.module()
                                + "."
                                + from.member()
                                + written.substring(path.get(0).length()))
                        : Stream.empty());
    return Stream.of(
            Stream.of(written),
            imported,
            names.resolve(scope, callee(decorator)).stream()
                .map(symbol -> symbol.name().toString()))
        .flatMap(Function.identity())
        .anyMatch(name -> harmless.stream().anyMatch(one -> ModuleNames.isWithin(name, one)));
  }

  private static Expr callee(Expr decorator) {
    return decorator instanceof Expr.Call call ? callee(call.func()) : decorator;
  }

  boolean readsOnlyFields(Scope scope, Expr classDecorator) {
    ValueOrigin origin = origins.of(scope, classDecorator);
    return origin instanceof ValueOrigin.Standard
        || (origin instanceof ValueOrigin.Foreign foreign
            && FIELD_LIBRARIES.contains(foreign.library()));
  }

  /** Whether a class of the project, as a base or a metaclass, looks at annotations. */
  static boolean inspects(Stmt.ClassDef node) {
    return anyBelow(node, part -> part instanceof Expr expression && isReadingWord(expression));
  }

  /** Whether one of these methods of a class hands something to a reader. */
  boolean handsOnIn(Scope module, Stmt.ClassDef node, Set<String> methods) {
    return node.body().stream()
        .anyMatch(
            member ->
                member instanceof Stmt.FunctionDef hook
                    && methods.contains(hook.name())
                    && anyBelow(
                        hook,
                        part ->
                            part instanceof Expr.Call call && handsOn(module, call, MOST_CALLS)));
  }

  /** The same for its own annotations, in one of its methods. */
  static boolean inspectsItself(Stmt.ClassDef node) {
    return anyBelow(
        node,
        part ->
            (part instanceof Expr.Attribute read
                    && read.attr().equals("__annotations__")
                    && isOwnClass(read.value()))
                || (part instanceof Expr.Call call
                    && READING_WORDS.contains(lastName(call.func()))
                    && call.args().stream().anyMatch(Readers::isOwnClass)));
  }

  private static boolean isOwnClass(Expr expression) {
    return Set.of("cls", "self", "self.__class__", "type(self)")
        .contains(Unparser.unparse(expression));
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
        && (READING_CALLS.contains(name)
            || reads(origins.of(module, call), calls)
            || searchesBeside(module, call, calls));
  }

  /** What an installed function calls is searched too. */
  private boolean searchesBeside(Scope module, Expr.Call call, int calls) {
    return calls >= 0
        && names
            .resolve(module, call.func())
            .filter(
                symbol ->
                    symbol.scope().module().file().origin() == ModuleFile.Origin.INSTALLED
                        && module.module().file().origin() == ModuleFile.Origin.INSTALLED
                        && search(new Search(symbol, calls)))
            .isPresent();
  }

  private static boolean isReadingWord(Expr expression) {
    if (expression instanceof Expr.Constant constant) {
      return constant.value() instanceof Literal.Str text && text.value().equals("__annotations__");
    }
    return READING_WORDS.contains(lastName(expression));
  }

  static String lastName(Expr expression) {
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
