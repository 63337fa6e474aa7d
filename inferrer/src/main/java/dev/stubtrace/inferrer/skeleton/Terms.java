package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.TypeParam;
import dev.stubtrace.python.syntax.UnaryOperator;
import dev.stubtrace.python.syntax.Unparser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns the expressions of a source into what a stub may hold. */
record Terms(NameReferences references) {
  /** Typeshed leaves out longer values. */
  private static final int MAX_VALUE_LENGTH = 50;

  private static final int MAX_ITEMS = 10;

  /** For the inside of a definition that has these type parameters. */
  Terms with(List<TypeParam> parameters) {
    Set<String> names = new HashSet<>(references.typeParameters());
    parameters.forEach(parameter -> names.add(parameter.name()));
    return new Terms(new NameReferences(references.program(), references.site(), names));
  }

  List<TypeParameter> typeParameters(List<TypeParam> parameters) {
    List<TypeParameter> converted = new ArrayList<>();
    for (TypeParam one : parameters) {
      Term bound = one.bound() == null ? null : argument(one.bound());
      Term defaultValue = one.defaultValue() == null ? null : argument(one.defaultValue());
      converted.add(new TypeParameter(one.name(), one.kind(), bound, defaultValue));
    }
    return converted;
  }

  /** A type expression, without its quotes. Whatever is no type becomes {@code Incomplete}. */
  Term annotation(Expr expression) {
    if (Constants.isNone(expression)) {
      return Term.none();
    } else if (expression instanceof Expr.Constant) {
      return Constants.text(expression)
          .map(text -> quoted(expression, text))
          .orElse(Term.incomplete());
    } else if (expression instanceof Expr.BinOp union && union.op() == BinaryOperator.BIT_OR) {
      return new Term.Union(List.of(annotation(union.left()), annotation(union.right())));
    } else if (expression instanceof Expr.Starred starred) {
      return Term.typing("Unpack").of(annotation(starred.value()));
    } else if (expression instanceof Expr.Subscript subscript) {
      Optional<Term> generic = references.of(subscript.value());
      return generic.map(head -> applied(head, subscript)).orElse(Term.incomplete());
    }
    return references.isVariable(expression)
        ? Term.incomplete()
        : references.of(expression).orElse(Term.incomplete());
  }

  /** What may stand in the brackets of a type, or in a call of {@code TypeVar} and its like. */
  Term argument(Expr expression) {
    if (expression instanceof Expr.Dict dict) {
      List<Term> entries = new ArrayList<>();
      for (DictEntry entry : dict.entries()) {
        Constants.text(entry.key())
            .ifPresent(key -> entries.addAll(List.of(Term.text(key), annotation(entry.value()))));
      }
      return new Term.Display(Term.Brackets.DICT, entries);
    } else if (expression instanceof Expr.Constant constant
        && (constant.value() instanceof Literal.Bool || Constants.isEllipsis(constant))) {
      return new Term.Constant(constant.value());
    }
    return Constants.items(expression)
        .map(items -> bracketed(expression, items.stream().map(this::argument).toList()))
        .orElseGet(() -> annotation(expression));
  }

  /** An expression of constants, displays, names and calls. */
  Optional<Term> value(Expr expression) {
    if (expression instanceof Expr.Call call) {
      List<Node> arguments = new ArrayList<>(call.args());
      arguments.addAll(call.keywords());
      return references
          .of(call.func())
          .flatMap(callee -> all(arguments).map(terms -> new Term.Call(callee, terms)));
    }
    return constant(expression).or(() -> display(expression)).or(() -> references.of(expression));
  }

  /** A short constant, or a short display of such constants. */
  Optional<Term> simpleValue(Expr expression) {
    return constant(expression)
        .or(() -> display(expression))
        .filter(
            term ->
                term instanceof Term.Display display
                    ? display.items().size() <= MAX_ITEMS
                        && display.items().stream().allMatch(Terms::isShort)
                    : isShort(term));
  }

  private static boolean isShort(Term term) {
    return term instanceof Term.Constant constant
        && Unparser.unparse(constant.value()).length() <= MAX_VALUE_LENGTH + 2;
  }

  private Term quoted(Expr string, String text) {
    try {
      Expr parsed = Parser.parseExpression("(" + text + "\n)");
      Site site = references.site();
      Site inQuotes =
          new Site(
              site.declarations(),
              site.scope(),
              site.parameters(),
              site.placeOf(string),
              site.observer());
      return new Terms(
              new NameReferences(references.program(), inQuotes, references.typeParameters()))
          .annotation(parsed);
    } catch (SyntaxException e) {
      return Term.incomplete();
    }
  }

  private Term applied(Term head, Expr.Subscript subscript) {
    List<Expr> items =
        subscript.slice() instanceof Expr.Tuple tuple ? tuple.elts() : List.of(subscript.slice());
    SpecialForm form = references.site().form(subscript).orElse(null);
    if (form == SpecialForm.LITERAL) {
      return new Term.Subscript(
          head, items.stream().map(one -> value(one).orElseGet(() -> annotation(one))).toList());
    } else if (form == SpecialForm.UNION && items.size() == 1) {
      return annotation(items.get(0));
    } else if (form == SpecialForm.ANNOTATED && !items.isEmpty()) {
      List<Term> arguments = new ArrayList<>(List.of(annotation(items.get(0))));
      items.stream().skip(1).forEach(metadata -> value(metadata).ifPresent(arguments::add));
      return arguments.size() == 1 ? arguments.get(0) : new Term.Subscript(head, arguments);
    }
    return new Term.Subscript(head, items.stream().map(this::argument).toList());
  }

  private static Optional<Term> constant(Expr expression) {
    if (expression instanceof Expr.UnaryOp sign
        && sign.op() == UnaryOperator.USUB
        && sign.operand() instanceof Expr.Constant number) {
      if (number.value() instanceof Literal.Int whole) {
        return Optional.of(new Term.Constant(new Literal.Int(whole.value().negate())));
      } else if (number.value() instanceof Literal.Real real) {
        return Optional.of(new Term.Constant(new Literal.Real(-real.value())));
      }
    }
    return expression instanceof Expr.Constant constant
        ? Optional.of(new Term.Constant(constant.value()))
        : Optional.empty();
  }

  private Optional<Term> display(Expr expression) {
    if (expression instanceof Expr.Dict dict && dict.entries().isEmpty()) {
      return Optional.of(new Term.Display(Term.Brackets.DICT, List.of()));
    }
    return Constants.items(expression)
        .flatMap(this::all)
        .map(items -> bracketed(expression, items));
  }

  private static Term bracketed(Expr display, List<Term> items) {
    return new Term.Display(
        display instanceof Expr.Tuple ? Term.Brackets.TUPLE : Term.Brackets.LIST, items);
  }

  private Optional<List<Term>> all(List<? extends Node> nodes) {
    List<Term> terms = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Keyword keyword && keyword.arg() != null) {
        String name = keyword.arg();
        value(keyword.value()).ifPresent(value -> terms.add(new Term.Keyword(name, value)));
      } else if (node instanceof Expr item) {
        value(item).ifPresent(terms::add);
      }
    }
    return terms.size() == nodes.size() ? Optional.of(terms) : Optional.empty();
  }
}
