package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.ParameterNode.Kind;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes expressions as Python 3 on one line. Only a tuple has parentheses it may not need. */
public final class Unparser {
  private Unparser() {}

  public static String unparse(Expr expression) {
    return operand(expression, Precedence.CONDITIONAL);
  }

  public static String unparse(Literal literal) {
    return Literals.write(literal);
  }

  static String operand(Expr expression, Precedence loosest) {
    String text = write(expression);
    return precedence(expression).isLooserThan(loosest) ? "(" + text + ")" : text;
  }

  private static Precedence precedence(Expr expression) {
    if (expression instanceof Expr.BinOp binary) {
      return Precedence.of(binary.op());
    } else if (expression instanceof Expr.UnaryOp unary) {
      return unary.op() == UnaryOperator.NOT ? Precedence.NOT : Precedence.FACTOR;
    } else if (expression instanceof Expr.BoolOp chain) {
      return chain.op() == BoolOperator.OR ? Precedence.OR : Precedence.AND;
    } else if (expression instanceof Expr.Compare) {
      return Precedence.COMPARISON;
    } else if (expression instanceof Expr.IfExp || expression instanceof Expr.Lambda) {
      return Precedence.CONDITIONAL;
    } else if (expression instanceof Expr.Await) {
      return Precedence.AWAIT;
    }
    boolean isLoose =
        expression instanceof Expr.NamedExpr
            || expression instanceof Expr.Yield
            || expression instanceof Expr.YieldFrom;
    return isLoose ? Precedence.LOOSE : Precedence.ATOM;
  }

  private static String write(Expr expression) {
    return switch (precedence(expression)) {
      case ATOM -> primary(expression);
      case LOOSE, CONDITIONAL, AWAIT -> keywordForm(expression);
      default -> operation(expression, precedence(expression));
    };
  }

  private static String operation(Expr expression, Precedence own) {
    if (expression instanceof Expr.BinOp binary) {
      boolean isPower = binary.op() == BinaryOperator.POW;
      return operand(binary.left(), isPower ? own.tighter() : own)
          + " "
          + binary.op().symbol()
          + " "
          + operand(binary.right(), isPower ? Precedence.FACTOR : own.tighter());
    } else if (expression instanceof Expr.UnaryOp unary) {
      return unary.op().symbol()
          + (own == Precedence.NOT ? " " : "")
          + operand(unary.operand(), own);
    } else if (expression instanceof Expr.BoolOp chain) {
      return join(
          chain.values(), " " + chain.op().symbol() + " ", value -> operand(value, own.tighter()));
    }
    Expr.Compare compare = (Expr.Compare) expression;
    StringBuilder text = new StringBuilder(operand(compare.left(), own.tighter()));
    for (int i = 0; i < compare.ops().size(); i++) {
      text.append(' ')
          .append(compare.ops().get(i).symbol())
          .append(' ')
          .append(operand(compare.comparators().get(i), own.tighter()));
    }
    return text.toString();
  }

  private static String keywordForm(Expr expression) {
    if (expression instanceof Expr.IfExp choice) {
      return operand(choice.body(), Precedence.OR)
          + " if "
          + operand(choice.test(), Precedence.OR)
          + " else "
          + unparse(choice.orelse());
    } else if (expression instanceof Expr.Lambda lambda) {
      return ("lambda " + parameters(lambda.parameters())).strip() + ": " + unparse(lambda.body());
    } else if (expression instanceof Expr.NamedExpr named) {
      return named.target().id() + " := " + unparse(named.value());
    } else if (expression instanceof Expr.Yield yielded) {
      return "yield" + optional(" ", yielded.value());
    } else if (expression instanceof Expr.YieldFrom delegation) {
      return "yield from " + unparse(delegation.value());
    }
    return "await " + operand(((Expr.Await) expression).value(), Precedence.ATOM);
  }

  private static String primary(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return name.id();
    } else if (expression instanceof Expr.Constant constant) {
      return unparse(constant.value());
    } else if (expression instanceof Expr.Attribute attribute) {
      String value = operand(attribute.value(), Precedence.ATOM);
      boolean dotWouldBeDecimal =
          attribute.value() instanceof Expr.Constant constant
              && constant.value() instanceof Literal.Int;
      return (dotWouldBeDecimal ? "(" + value + ")" : value) + "." + attribute.attr();
    } else if (expression instanceof Expr.Subscript subscript) {
      String index =
          subscript.slice() instanceof Expr.Tuple tuple && !tuple.elts().isEmpty()
              ? items(tuple)
              : unparse(subscript.slice());
      return operand(subscript.value(), Precedence.ATOM) + "[" + index + "]";
    } else if (expression instanceof Expr.Slice slice) {
      return optional("", slice.lower())
          + ":"
          + optional("", slice.upper())
          + optional(":", slice.step());
    } else if (expression instanceof Expr.Call call) {
      return operand(call.func(), Precedence.ATOM) + "(" + arguments(call) + ")";
    } else if (expression instanceof Expr.Starred starred) {
      return "*" + operand(starred.value(), Precedence.BIT_OR);
    } else if (expression instanceof Expr.Repr repr) {
      return "repr(" + unparse(repr.value()) + ")";
    } else if (expression instanceof Expr.JoinedStr string) {
      return "f" + Literals.writeWithFields(string.values());
    } else if (expression instanceof Expr.TemplateStr string) {
      return "t" + Literals.writeWithFields(string.values());
    } else if (expression instanceof Expr.FormattedValue) {
      return "f" + Literals.writeWithFields(List.of(expression));
    }
    return display(expression);
  }

  private static String display(Expr expression) {
    if (expression instanceof Expr.Tuple tuple) {
      return "(" + items(tuple) + ")";
    } else if (expression instanceof Expr.ListDisplay list) {
      return "[" + join(list.elts(), ", ", Unparser::unparse) + "]";
    } else if (expression instanceof Expr.SetDisplay set) {
      return "{" + join(set.elts(), ", ", Unparser::unparse) + "}";
    } else if (expression instanceof Expr.Dict dict) {
      return "{" + join(dict.entries(), ", ", Unparser::entry) + "}";
    } else if (expression instanceof Expr.ListComp list) {
      return "[" + unparse(list.elt()) + clauses(list.generators()) + "]";
    } else if (expression instanceof Expr.SetComp set) {
      return "{" + unparse(set.elt()) + clauses(set.generators()) + "}";
    } else if (expression instanceof Expr.DictComp dict) {
      return "{"
          + unparse(dict.key())
          + ": "
          + unparse(dict.value())
          + clauses(dict.generators())
          + "}";
    }
    Expr.GeneratorExp generator = (Expr.GeneratorExp) expression;
    return "(" + unparse(generator.elt()) + clauses(generator.generators()) + ")";
  }

  private static String items(Expr.Tuple tuple) {
    return join(tuple.elts(), ", ", Unparser::unparse) + (tuple.elts().size() == 1 ? "," : "");
  }

  private static String entry(DictEntry entry) {
    Expr key = entry.key();
    return key == null
        ? "**" + operand(entry.value(), Precedence.BIT_OR)
        : unparse(key) + ": " + unparse(entry.value());
  }

  private static String arguments(Expr.Call call) {
    StringJoiner text = new StringJoiner(", ");
    call.args().forEach(argument -> text.add(unparse(argument)));
    for (Keyword keyword : call.keywords()) {
      text.add((keyword.arg() == null ? "**" : keyword.arg() + "=") + unparse(keyword.value()));
    }
    return text.toString();
  }

  private static String clauses(List<Comprehension> clauses) {
    return join(
        clauses,
        "",
        clause ->
            (clause.isAsync() ? " async for " : " for ")
                + unparse(clause.target())
                + " in "
                + operand(clause.iter(), Precedence.OR)
                + join(clause.ifs(), "", condition -> " if " + operand(condition, Precedence.OR)));
  }

  private static String parameters(List<ParameterNode> parameters) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < parameters.size(); i++) {
      ParameterNode parameter = parameters.get(i);
      Kind kind = parameter.kind();
      if (kind == Kind.KEYWORD_ONLY
          && (i == 0 || parameters.get(i - 1).kind().compareTo(Kind.VAR_POSITIONAL) < 0)) {
        text.add("*");
      }
      text.add(
          kind.stars()
              + parameter.name().replace('.', '_')
              + optional("=", parameter.defaultValue()));
      if (kind == Kind.POSITIONAL_ONLY
          && (i + 1 == parameters.size() || parameters.get(i + 1).kind() != kind)) {
        text.add("/");
      }
    }
    return text.toString();
  }

  private static String optional(String prefix, @Nullable Expr expression) {
    return expression == null ? "" : prefix + unparse(expression);
  }

  private static <T> String join(List<T> items, String separator, Function<T, String> writer) {
    StringJoiner text = new StringJoiner(separator);
    for (T item : items) {
      text.add(writer.apply(item));
    }
    return text.toString();
  }
}
