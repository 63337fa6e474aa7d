package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.WrittenAnnotations;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Defines functions, methods and properties. */
record FunctionDefinitions(Namespace place) {
  static List<Stmt.FunctionDef> definitionsOf(Symbol symbol) {
    List<Stmt.FunctionDef> nodes = new ArrayList<>();
    for (Declaration declaration : symbol.declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        nodes.add(function.node());
      }
    }
    return nodes;
  }

  /**
   * A function with the others that belong to it: its overloads, or the accessors of a property.
   */
  List<Definition> group(Symbol symbol, Stmt.FunctionDef chosen) {
    List<Stmt.FunctionDef> all = definitionsOf(symbol);
    List<Stmt.FunctionDef> overloads =
        all.stream().filter(node -> place.has(node, Decorator.OVERLOAD)).toList();
    if (overloads.size() > 1) {
      return overloads.stream().<Definition>map(this::asWritten).toList();
    }
    return new Properties(place)
        .define(symbol)
        .orElseGet(() -> List.of(define(chosen.name(), chosen)));
  }

  /** One of several definitions of a name, which gets no overloads of its own. */
  Definition.Function asWritten(Stmt.FunctionDef node) {
    return define(
        node.name(), node, new Decorators(place).ofFunction(node, node.decorators()), false);
  }

  /** A function that stands alone under a name, so that inference may give it overloads. */
  Definition.Function define(String name, Stmt.FunctionDef node) {
    List<Term> decorators = new Decorators(place).ofFunction(node, node.decorators());
    decorators.remove(Decorators.OVERLOAD);
    return define(name, node, decorators, true);
  }

  /** Defines a {@code def} or a lambda under a name, which need not be its own. */
  Definition.Function define(
      String name, Node function, List<Term> decorators, boolean mayOverload) {
    Stmt.FunctionDef node = asStatement(function);
    List<Term> kept = withRole(node.parameters(), decorators);
    boolean isProperty =
        kept.contains(Decorators.PROPERTY) || kept.contains(Decorators.CACHED_PROPERTY);
    Optional<InferredSignature> decorated = decorated(name, function, kept);
    List<InferredSignature> signatures =
        decorated.isPresent()
            ? List.of(decorated.get())
            : signatures(name, function, node.parameters(), mayOverload && !isProperty);

    return new Definition.Function(
        name,
        name.equals(node.name()) ? node : null,
        kept,
        // In a stub, "async def" would make a coroutine of an asynchronous generator.
        node.isAsync() && !FunctionBodies.yields(node) && decorated.isEmpty(),
        place.terms().with(node.typeParams()).typeParameters(node.typeParams()),
        new Headers(place, node, name, kept).of(signatures));
  }

  /** What decorators make of a function, unless the stub keeps one that says so itself. */
  private Optional<InferredSignature> decorated(String name, Node function, List<Term> kept) {
    boolean isSpelledOut = kept.stream().anyMatch(Decorators::hasEffect);
    boolean isWritten =
        function instanceof Stmt.FunctionDef node
            && WrittenAnnotations.of(place.module().parsed(), node).result().isPresent();
    return place
        .inferredTypes()
        .function(function)
        .flatMap(InferredFunction::decorated)
        .filter(unused -> !isSpelledOut && !isWritten && place.fallback(name).usesAll());
  }

  private static Stmt.FunctionDef asStatement(Node function) {
    if (!(function instanceof Expr.Lambda lambda)) {
      return (Stmt.FunctionDef) function;
    }
    Span span = lambda.span();
    Span value = lambda.body().span();
    List<Stmt> body = List.of(new Stmt.Return(value, lambda.body()));
    return new Stmt.FunctionDef(
        span,
        List.of(),
        false,
        "",
        span,
        List.of(),
        lambda.parameters(),
        span,
        null,
        value.start(),
        body);
  }

  private List<InferredSignature> signatures(
      String name, Node function, List<ParameterNode> parameters, boolean mayOverload) {
    InferredFunction inferred = place.inferredTypes().function(function).orElse(null);
    Fallback fallback = place.fallback(name);
    if (inferred == null || fallback.usesNothing()) {
      List<Inferred> unknown = Collections.nCopies(parameters.size(), Inferred.UNKNOWN);
      Inferred result = name.equals("__init__") ? Accessors.NOTHING.inferred() : Inferred.UNKNOWN;
      return List.of(new InferredSignature(unknown, result));
    } else if (fallback.usesAll() && fallback.plain().isEmpty()) {
      return mayOverload ? inferred.signatures() : List.of(inferred.single());
    }
    return List.of(fallback.of(inferred, parameters).single());
  }

  /**
   * A function in a class that has no place for a receiver can only be called through the class.
   */
  private List<Term> withRole(List<ParameterNode> parameters, List<Term> decorators) {
    boolean takesReceiver =
        !parameters.isEmpty()
            && parameters.get(0).kind().compareTo(ParameterNode.Kind.VAR_POSITIONAL) <= 0;
    return !place.isClass() || takesReceiver ? decorators : List.of(Decorators.STATIC_METHOD);
  }
}
