package dev.stubtrace.python.fingerprint;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.MatchCase;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A node's label: its class in CPython's {@code ast}, then its names, operators or value. */
final class Labels {
  private static final Map<Class<?>, Function<Node, String>> SPECIAL =
      Map.ofEntries(
          label(Stmt.FunctionDef.class, n -> async(n.isAsync()) + "functiondef " + n.name()),
          label(Stmt.ClassDef.class, n -> "classdef " + n.name()),
          label(Stmt.AnnAssign.class, n -> "assign"),
          label(Stmt.AugAssign.class, n -> "augassign " + word(n.op())),
          label(Stmt.For.class, n -> async(n.isAsync()) + "for"),
          label(Stmt.With.class, n -> async(n.isAsync()) + "with"),
          label(Stmt.Try.class, n -> n.isStar() ? "trystar" : "try"),
          label(Stmt.ImportFrom.class, n -> "importfrom" + detail(n.module())),
          label(Stmt.Global.class, n -> "global " + String.join(" ", n.names())),
          label(Stmt.Nonlocal.class, n -> "nonlocal " + String.join(" ", n.names())),
          label(Stmt.ExprStmt.class, n -> "expr"),
          label(Expr.Name.class, n -> "name " + n.id()),
          label(Expr.Constant.class, n -> "constant " + literal(n.value())),
          label(Expr.Attribute.class, n -> "attribute " + n.attr()),
          label(Expr.BoolOp.class, n -> "boolop " + word(n.op())),
          label(Expr.BinOp.class, n -> "binop " + word(n.op())),
          label(Expr.UnaryOp.class, n -> "unaryop " + word(n.op())),
          label(
              Expr.Compare.class,
              n -> n.ops().stream().map(Labels::word).collect(joining(" ", "compare ", ""))),
          label(Expr.ListDisplay.class, n -> "list"),
          label(Expr.SetDisplay.class, n -> "set"),
          label(Pattern.MatchSingleton.class, n -> "matchsingleton " + literal(n.value())),
          label(Pattern.MatchStar.class, n -> "matchstar" + detail(n.name())),
          label(Pattern.MatchAs.class, n -> "matchas" + detail(n.name())),
          label(MatchCase.class, n -> "match_case"),
          label(ParameterNode.class, n -> "parameter " + mark(n.kind()) + n.name()),
          label(Keyword.class, n -> "keyword" + detail(n.arg())),
          label(Alias.class, n -> "alias " + n.name() + detail(n.asname())));

  private Labels() {}

  static String of(Node node) {
    Function<Node, String> special = SPECIAL.get(node.getClass());
    return special != null
        ? special.apply(node)
        : node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private static <N extends Node> Map.Entry<Class<?>, Function<Node, String>> label(
      Class<N> kind, Function<N, String> label) {
    return Map.entry(kind, label.compose(kind::cast));
  }

  private static String async(boolean isAsync) {
    return isAsync ? "async" : "";
  }

  private static String detail(@Nullable String name) {
    return name == null ? "" : " " + name;
  }

  private static String word(Enum<?> constant) {
    return constant.name().replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static String mark(ParameterNode.Kind kind) {
    return switch (kind) {
      case POSITIONAL_ONLY -> "/";
      case POSITIONAL_OR_KEYWORD -> "";
      case VAR_POSITIONAL -> "*";
      case KEYWORD_ONLY -> "=";
      case VAR_KEYWORD -> "**";
    };
  }

  private static String literal(Literal literal) {
    if (literal instanceof Literal.Str string) {
      return "'" + string.value();
    } else if (literal instanceof Literal.Bytes bytes) {
      return "b" + bytes.value();
    } else if (literal instanceof Literal.Int integer) {
      return integer.value().toString(16);
    } else if (literal instanceof Literal.Real real) {
      return "f" + bits(real.value());
    } else if (literal instanceof Literal.Imaginary imaginary) {
      return "j" + bits(imaginary.value());
    } else if (literal instanceof Literal.Bool bool) {
      return String.valueOf(bool.value());
    }
    return word((Literal.Singleton) literal);
  }

  private static String bits(double value) {
    return HexFormat.of().toHexDigits(Double.doubleToLongBits(value));
  }
}
