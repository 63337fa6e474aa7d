package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Optional;

/** Reads assignments that give a function another name, such as {@code __radd__ = __add__}. */
record FunctionAliases(Namespace place) {
  /** Empty if the value is no function, or if the name is given other values too. */
  Optional<Definition> define(Symbol alias, Expr value) {
    String name = alias.name().simpleName();
    Symbol target =
        place.site().resolve(value).filter(found -> found != alias && !isBound(value)).orElse(null);
    boolean isOnlyValue =
        alias.declarations().stream().filter(Declaration.OfVariable.class::isInstance).count() == 1;
    if (target == null
        || !isOnlyValue
        || !(target.declaration() instanceof Declaration.OfFunction last)) {
      return Optional.empty();
    }
    // A checker would bind a builtin function such as hashlib.md5 to the instance, unlike Python.
    if (place.isClass() && target.scope() instanceof ModuleScope home && home.isStub()) {
      return Optional.empty();
    }
    if (!needsCopy(name, target, last.node())) {
      Optional<Term> reference = place.terms().references().of(value);
      return reference.map(term -> Definition.Assignment.plain(name, term));
    }
    Stmt.FunctionDef node =
        target.scope() == alias.scope()
            ? FunctionDefinitions.definitionsOf(target).stream()
                .filter(one -> one.span().start() < value.span().start() && !isAccessor(one))
                .reduce((earlier, later) -> later)
                .orElse(last.node())
            : last.node();
    return Optional.of(new FunctionDefinitions(place.in(target.scope())).define(name, node));
  }

  /**
   * An assignment cannot name what the stub leaves out, and checkers do not take it for a method or
   * a property where it overrides one.
   */
  private boolean needsCopy(String name, Symbol target, Stmt.FunctionDef node) {
    if (place.isClass() != target.scope() instanceof ClassScope) {
      return false;
    } else if (target.scope().module().isStub()) {
      // Beside an __eq__, pyright takes an assigned __hash__ to be None.
      return name.equals("__hash__");
    }
    boolean isHidden =
        target.scope() == place.scope()
            && (Definition.isPrivate(node.name()) || target.declarations().size() > 1)
            && FunctionDefinitions.definitionsOf(target).stream()
                .noneMatch(one -> place.has(one, Decorator.OVERLOAD));
    return isHidden
        || place.owner().stream()
            .flatMap(type -> type.mro().stream().skip(1))
            .anyMatch(base -> base.ownMember(name).isPresent());
  }

  private boolean isAccessor(Stmt.FunctionDef node) {
    return place.has(node, Decorator.SETTER) || place.has(node, Decorator.DELETER);
  }

  /** A method that is reached through an instance has its receiver already. */
  private boolean isBound(Expr reference) {
    return reference instanceof Expr.Attribute attribute
        && place.site().meaning(attribute.value()) instanceof Meaning.OfValue;
  }
}
