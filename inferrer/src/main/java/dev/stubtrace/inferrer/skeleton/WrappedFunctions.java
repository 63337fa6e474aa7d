package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads decorators in their older spelling: {@code size = property(get_size)} and the like. */
record WrappedFunctions(Namespace place) {
  private static final List<String> ACCESSORS = List.of("fget", "fset", "fdel");

  /** Empty if the call wraps no function. */
  Optional<List<Definition>> define(Symbol symbol, Expr.Call call) {
    String name = symbol.name().simpleName();
    Set<Decorator> meaning = place.isClass() ? Decorator.of(place.site(), call) : Set.of();
    if (meaning.contains(Decorator.PROPERTY) || meaning.contains(Decorator.CACHED_PROPERTY)) {
      return property(name, call);
    }
    FunctionDefinitions functions = new FunctionDefinitions(place);
    Optional<Stmt.FunctionDef> wrapped =
        call.args().stream().findFirst().flatMap(one -> definitionOf(one, symbol));
    boolean givesRole =
        meaning.contains(Decorator.STATIC_METHOD) || meaning.contains(Decorator.CLASS_METHOD);
    if (givesRole && wrapped.isEmpty()) {
      boolean takesClass = meaning.contains(Decorator.CLASS_METHOD);
      Term role = takesClass ? Decorators.CLASS_METHOD : Decorators.STATIC_METHOD;
      Definition method =
          !call.args().isEmpty() && call.args().get(0) instanceof Expr.Lambda lambda
              ? functions.define(name, lambda, List.of(role), true)
              : Accessors.of(name, role, Accessors.takingAnything(takesClass ? "cls" : null));
      return Optional.of(List.of(method));
    }
    return wrapped
        .filter(node -> givesRole || node.name().equals(name))
        .map(node -> List.of(functions.define(name, node, decorators(call, node), true)));
  }

  private List<Term> decorators(Expr.Call wrapper, Stmt.FunctionDef node) {
    List<Expr> all = new ArrayList<>(List.of(wrapper.func()));
    all.addAll(node.decorators());
    return new Decorators(place).ofFunction(node, all);
  }

  private Optional<List<Definition>> property(String name, Expr.Call call) {
    if (argument(call, 0).isEmpty()) {
      return Optional.empty();
    }
    Header getter = header(name, call, 0).orElseGet(() -> Accessors.getter(Annotation.UNKNOWN));
    List<Definition> accessors =
        new ArrayList<>(List.of(Accessors.of(name, Decorators.PROPERTY, getter)));
    if (argument(call, 1).isPresent()) {
      Header setter = header(name, call, 1).orElseGet(() -> Accessors.setter(getter.result()));
      accessors.add(Accessors.of(name, Decorators.setterOf(name), setter));
    }
    if (argument(call, 2).isPresent()) {
      accessors.add(
          Accessors.of(name, Decorators.deleterOf(name), Accessors.getter(Accessors.NOTHING)));
    }
    return Optional.of(accessors);
  }

  /** The header of a getter or a setter, less the optional parameters that no access fills. */
  private Optional<Header> header(String name, Expr.Call call, int accessor) {
    FunctionDefinitions functions = new FunctionDefinitions(place);
    return argument(call, accessor)
        .<Node>flatMap(
            one -> one instanceof Expr.Lambda ? Optional.of(one) : definitionOf(one, null))
        .map(node -> functions.define(name, node, List.of(Decorators.PROPERTY), false))
        .map(function -> function.headers().get(0))
        .filter(header -> header.parameters().size() > accessor)
        .map(header -> new Header(header.parameters().subList(0, accessor + 1), header.result()));
  }

  private static Optional<Expr> argument(Expr.Call call, int index) {
    return (index < call.args().size()
            ? Optional.of(call.args().get(index))
            : Constants.keyword(call.keywords(), ACCESSORS.get(index)))
        .filter(argument -> !Constants.isNone(argument));
  }

  /** The last definition before the expression, which may be of the name that is being assigned. */
  private Optional<Stmt.FunctionDef> definitionOf(Expr function, @Nullable Symbol assigned) {
    if (function instanceof Expr.Call inner && assigned != null && !inner.args().isEmpty()) {
      return definitionOf(inner.args().get(0), assigned)
          .filter(node -> node.name().equals(assigned.name().simpleName()));
    }
    if (!(function instanceof Expr.Name name)) {
      return Optional.empty();
    }
    return place.scope().symbol(name.id()).stream()
        .flatMap(symbol -> FunctionDefinitions.definitionsOf(symbol).stream())
        .filter(node -> node.span().start() < function.span().start())
        .reduce((earlier, later) -> later);
  }
}
