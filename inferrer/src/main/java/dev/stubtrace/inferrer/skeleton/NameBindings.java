package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.BoolOperator;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Picks, for each name of a scope, the declaration that really ran. */
final class NameBindings {
  /** Names that Python gives a meaning of its own, which a stub does not declare. */
  private static final Set<String> IMPLICIT =
      Set.of(
          """
          __all__ __annotations__ __builtins__ __dict__ __doc__ __file__ __loader__ __metaclass__
          __module__ __package__ __path__ __qualname__ __slots__ __spec__ __weakref__"""
              .split("\\s"));

  private final Namespace place;
  private final List<Span> scriptOnly = new ArrayList<>();
  private final Map<String, Integer> lastDeletion = new HashMap<>();

  private NameBindings(Namespace place) {
    this.place = place;
    for (Stmt statement : place.scope().statements()) {
      if (statement instanceof Stmt.If branch && isMainGuard(branch.test())) {
        branch.body().forEach(guarded -> scriptOnly.add(guarded.span()));
      } else if (statement instanceof Stmt.Delete deletion) {
        deletion.walk(
            node -> {
              if (node instanceof Expr.Name name && name.ctx() == Expr.Context.DEL) {
                lastDeletion.put(name.id(), name.span().start());
              }
            });
      }
    }
  }

  /** In the order of their first declarations. */
  static List<NameBinding> of(Namespace place) {
    NameBindings bindings = new NameBindings(place);
    return place.scope().symbols().stream()
        .filter(symbol -> isDeclarable(symbol.name().simpleName()))
        .flatMap(
            symbol -> bindings.choose(symbol).map(one -> new NameBinding(symbol, one)).stream())
        .toList();
  }

  static boolean isDeclarable(String name) {
    return Identifiers.isName(name) && !IMPLICIT.contains(name);
  }

  private Optional<Declaration> choose(Symbol symbol) {
    String name = symbol.name().simpleName();
    List<Declaration> live =
        symbol.declarations().stream().filter(one -> isLive(name, one)).toList();
    if (live.size() <= 1) {
      return live.stream().findFirst();
    }
    Symbol followed = place.program().names().follow(symbol);
    Declaration preferred =
        followed.scope() == symbol.scope() ? followed.declaration() : symbol.declaration();
    Declaration likely =
        live.stream().anyMatch(one -> one == preferred) ? preferred : live.get(live.size() - 1);
    List<Shape> held = place.held(name);
    if (likely instanceof Declaration.OfVariable variable
        && (variable.annotation() != null || variable.value() instanceof Expr.Call)) {
      return Optional.of(likely);
    }
    return Stream.concat(Stream.of(likely), live.stream())
        .filter(one -> held.stream().anyMatch(value -> gave(one, value, symbol.name())))
        .findFirst()
        .or(() -> Optional.of(likely));
  }

  private boolean isLive(String name, Declaration declaration) {
    Span span = declaration.nameSpan();
    if (declaration instanceof Declaration.OfVariable variable) {
      if (variable.method() != null) {
        return true;
      } else if (variable.statement() instanceof Stmt.For
          || variable.statement() instanceof Stmt.With) {
        return false;
      }
    }
    boolean isDeleted =
        span.start() < lastDeletion.getOrDefault(name, -1) && place.held(name).isEmpty();
    return !isDeleted && scriptOnly.stream().noneMatch(guarded -> guarded.contains(span));
  }

  /** Whether the run shows that a definition gave the name its value. */
  private boolean gave(Declaration declaration, Shape value, QualifiedName name) {
    if (declaration instanceof Declaration.OfFunction function) {
      return place.run().isDefinedBy(value, function.node(), place.module());
    }
    return declaration instanceof Declaration.OfClass
        && value instanceof Shape.ClassObject object
        && object.type().fullName().equals(name.toString());
  }

  private static boolean isMainGuard(Expr test) {
    if (test instanceof Expr.BoolOp both && both.op() == BoolOperator.AND) {
      return both.values().stream().anyMatch(NameBindings::isMainGuard);
    }
    return test instanceof Expr.Compare compare
        && compare.ops().equals(List.of(CompareOperator.EQ))
        && Stream.of(compare.left(), compare.comparators().get(0))
            .anyMatch(side -> Constants.text(side).equals(Optional.of("__main__")));
  }
}
