package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the constants that declarations are made of. */
public final class Constants {
  private Constants() {}

  public static Optional<String> text(@Nullable Expr expression) {
    return expression instanceof Expr.Constant constant && constant.value() instanceof Literal.Str s
        ? Optional.of(s.value())
        : Optional.empty();
  }

  public static boolean isEllipsis(@Nullable Expr expression) {
    return expression instanceof Expr.Constant constant
        && constant.value() == Literal.Singleton.ELLIPSIS;
  }

  public static boolean isNone(@Nullable Expr expression) {
    return expression instanceof Expr.Constant constant
        && constant.value() == Literal.Singleton.NONE;
  }

  /** The items of a list or tuple display. */
  public static Optional<List<Expr>> items(@Nullable Expr expression) {
    if (expression instanceof Expr.ListDisplay list) {
      return Optional.of(list.elts());
    }
    return expression instanceof Expr.Tuple tuple ? Optional.of(tuple.elts()) : Optional.empty();
  }

  public static Optional<Expr> keyword(List<Keyword> keywords, String name) {
    return keywords.stream().filter(one -> name.equals(one.arg())).map(Keyword::value).findFirst();
  }

  /** The value of a keyword argument that is written as True or False. */
  public static boolean flag(List<Keyword> keywords, String name, boolean otherwise) {
    if (keyword(keywords, name).orElse(null) instanceof Expr.Constant constant
        && constant.value() instanceof Literal.Bool flag) {
      return flag.value();
    }
    return otherwise;
  }
}
