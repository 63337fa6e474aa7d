package dev.stubtrace.checker.trace;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * One argument of a recorded call, with {@code *args} and {@code **kwargs} taken apart.
 *
 * @param name empty for an item of {@code *args}, and for a keyword that was not recorded
 * @param position -1 for an argument that can only be a keyword
 * @param mayBeDefault whether the caller may have left it out; a trace does not say
 */
record PassedValue(String name, int position, Shape shape, boolean mayBeDefault) {
  /** An {@code *args} that was too long to record item by item. */
  static final PassedValue UNCOUNTED_ITEMS =
      new PassedValue("", Integer.MAX_VALUE, Shape.UNSEEN, true);

  static List<PassedValue> of(
      Call call, Stmt.FunctionDef function, BiPredicate<Shape, Expr> isLikeDefault) {
    List<PassedValue> values = new ArrayList<>();
    for (int i = 0; i < Math.min(call.arguments().size(), function.parameters().size()); i++) {
      ParameterNode parameter = function.parameters().get(i);
      Shape shape = call.arguments().get(i).shape();
      Expr defaultValue = parameter.defaultValue();
      boolean mayBeDefault = defaultValue != null && isLikeDefault.test(shape, defaultValue);
      switch (parameter.kind()) {
        case VAR_POSITIONAL -> addItems(shape, i, values);
        case VAR_KEYWORD -> addKeywords(shape, values);
        case KEYWORD_ONLY -> values.add(new PassedValue(parameter.name(), -1, shape, mayBeDefault));
        default -> values.add(new PassedValue(parameter.name(), i, shape, mayBeDefault));
      }
    }
    return values;
  }

  private static void addItems(Shape items, int first, List<PassedValue> values) {
    if (items instanceof Shape.Tuple tuple) {
      for (int i = 0; i < tuple.items().size(); i++) {
        values.add(new PassedValue("", first + i, tuple.items().get(i), false));
      }
    } else {
      values.add(UNCOUNTED_ITEMS);
    }
  }

  private static void addKeywords(Shape keywords, List<PassedValue> values) {
    if (keywords instanceof Shape.KeyedDict dict) {
      dict.entries()
          .forEach(entry -> values.add(new PassedValue(entry.key(), -1, entry.value(), false)));
    } else if (keywords instanceof Shape.Container dict && dict.arguments().size() == 2) {
      dict.arguments().get(1).forEach(value -> values.add(new PassedValue("", -1, value, false)));
    }
  }

  boolean isUnnamedKeyword() {
    return name.isEmpty() && position < 0;
  }

  @Override
  public String toString() {
    return (position < 0 && !name.isEmpty() ? name + "=" : "") + ShapeText.of(shape);
  }
}
