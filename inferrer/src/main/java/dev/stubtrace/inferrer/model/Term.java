package dev.stubtrace.inferrer.model;

import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An expression that a stub may hold, with its names resolved, so that it can be printed in any
 * scope: an annotation as its author spelled it, a base, a decorator or a default.
 */
public sealed interface Term {

  /** A definition, or with an empty qualname a module. */
  record Reference(QualifiedName name) implements Term {}

  /** A name that needs no import: a type parameter, or a member of the class being defined. */
  record Local(String name) implements Term {}

  /** A number in it may be negative. */
  record Constant(Literal value) implements Term {}

  record Subscript(Term target, List<Term> arguments) implements Term {}

  record Call(Term callee, List<Term> arguments) implements Term {}

  /** {@code name=value}, among the arguments of a call or the bases of a class. */
  record Keyword(String name, Term value) implements Term {}

  record Union(List<Term> members) implements Term {}

  record Starred(Term value) implements Term {}

  /** The items of a dict are its keys and values in turn. */
  record Display(Brackets brackets, List<Term> items) implements Term {}

  /** The kinds of display. */
  enum Brackets {
    TUPLE,
    LIST,
    SET,
    DICT
  }

  static Term reference(String module, String qualname) {
    return new Reference(new QualifiedName(module, qualname));
  }

  static Term incomplete() {
    return reference("_typeshed", "Incomplete");
  }

  static Term ellipsis() {
    return new Constant(Literal.Singleton.ELLIPSIS);
  }

  static Term none() {
    return new Constant(Literal.Singleton.NONE);
  }

  static Term typing(String name) {
    return reference("typing", name);
  }

  static Term text(String value) {
    return new Constant(new Literal.Str(value, false));
  }

  static Term flag(boolean value) {
    return new Constant(new Literal.Bool(value));
  }

  /** {@code this[arguments]}. */
  default Term of(Term... arguments) {
    return new Subscript(this, List.of(arguments));
  }

  /** What is subscripted or called, or else this term. */
  default Term head() {
    if (this instanceof Subscript subscript) {
      return subscript.target().head();
    }
    return this instanceof Call call ? call.callee().head() : this;
  }

  /** Rebuilds this term with a function applied to its direct parts. */
  default Term map(UnaryOperator<Term> function) {
    if (this instanceof Subscript subscript) {
      return new Subscript(
          function.apply(subscript.target()), all(subscript.arguments(), function));
    } else if (this instanceof Call call) {
      return new Call(function.apply(call.callee()), all(call.arguments(), function));
    } else if (this instanceof Keyword keyword) {
      return new Keyword(keyword.name(), function.apply(keyword.value()));
    } else if (this instanceof Union union) {
      return new Union(all(union.members(), function));
    } else if (this instanceof Starred starred) {
      return new Starred(function.apply(starred.value()));
    } else if (this instanceof Display display) {
      return new Display(display.brackets(), all(display.items(), function));
    }
    return this;
  }

  /** Rewrites every part, the innermost first. */
  default Term transform(UnaryOperator<Term> function) {
    return function.apply(map(part -> part.transform(function)));
  }

  /** Visits every part, the innermost first, and then this term. */
  default void walk(Consumer<Term> visitor) {
    transform(
        part -> {
          visitor.accept(part);
          return part;
        });
  }

  /** All that {@link #walk} visits. */
  default List<Term> parts() {
    List<Term> found = new ArrayList<>();
    walk(found::add);
    return found;
  }

  /** The definitions and modules that it names, from left to right. */
  default List<QualifiedName> references() {
    return parts().stream()
        .filter(Reference.class::isInstance)
        .map(part -> ((Reference) part).name())
        .toList();
  }

  private static List<Term> all(List<Term> terms, UnaryOperator<Term> function) {
    return terms.stream().map(function).toList();
  }
}
