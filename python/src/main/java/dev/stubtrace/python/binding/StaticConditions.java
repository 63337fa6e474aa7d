package dev.stubtrace.python.binding;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.syntax.BoolOperator;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.UnaryOperator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides the conditions that depend only on the version, the platform or type checking. */
public final class StaticConditions {
  private final PythonVersion version;
  private final String platform;
  private final Map<String, Optional<Boolean>> flags = new HashMap<>();

  /** Also learns the module's own flags, such as {@code WINDOWS = sys.platform == "win32"}. */
  public StaticConditions(PythonVersion version, String platform, List<Stmt> moduleBody) {
    this.version = version;
    this.platform = platform;
    for (Stmt statement : moduleBody) {
      if (statement instanceof Stmt.Assign assign
          && assign.targets().get(0) instanceof Expr.Name name
          && !(assign.value() instanceof Expr.Constant)) {
        flags.put(
            name.id(), flags.containsKey(name.id()) ? Optional.empty() : decide(assign.value()));
      }
    }
  }

  /** The condition's value; empty where only a run could tell. */
  public Optional<Boolean> decide(Expr test) {
    if (test instanceof Expr.UnaryOp unary && unary.op() == UnaryOperator.NOT) {
      return decide(unary.operand()).map(value -> !value);
    } else if (test instanceof Expr.BoolOp operation) {
      return decideChain(operation);
    } else if (test instanceof Expr.Compare compare && compare.ops().size() == 1) {
      return compare(compare.left(), compare.ops().get(0), compare.comparators().get(0));
    } else if (test instanceof Expr.Constant constant
        && constant.value() instanceof Literal.Bool b) {
      return Optional.of(b.value());
    } else if (test instanceof Expr.Call call
        && call.args().size() == 1
        && call.func() instanceof Expr.Attribute method
        && method.attr().equals("startswith")) {
      return text(method.value()).flatMap(whole -> text(call.args().get(0)).map(whole::startsWith));
    }
    return flag(lastName(test), test instanceof Expr.Name);
  }

  private Optional<Boolean> flag(String name, boolean isLocal) {
    Optional<Boolean> own = isLocal ? flags.getOrDefault(name, Optional.empty()) : Optional.empty();
    // Type checkers agree on these names, wherever they are imported from.
    return switch (name) {
      case "TYPE_CHECKING", "MYPY" -> Optional.of(true);
      case "PY2" -> Optional.of(version.major() == 2);
      case "PY3" -> Optional.of(version.major() == 3);
      default -> own;
    };
  }

  private Optional<Boolean> decideChain(Expr.BoolOp operation) {
    boolean decisive = operation.op() == BoolOperator.OR;
    List<Optional<Boolean>> values = operation.values().stream().map(this::decide).toList();
    if (values.contains(Optional.of(decisive))) {
      return Optional.of(decisive);
    }
    return values.contains(Optional.empty()) ? Optional.empty() : Optional.of(!decisive);
  }

  private Optional<Boolean> compare(Expr left, CompareOperator operator, Expr right) {
    if (operator == CompareOperator.EQ || operator == CompareOperator.NOT_EQ) {
      Optional<Boolean> same = text(left).flatMap(one -> text(right).map(one::equals));
      if (same.isPresent()) {
        return same.map(value -> value == (operator == CompareOperator.EQ));
      }
    }
    return versionPart(left)
        .flatMap(actual -> numbers(right).map(wanted -> order(actual, wanted)))
        .flatMap(order -> holds(operator, order));
  }

  private static Optional<Boolean> holds(CompareOperator operator, int order) {
    return switch (operator) {
      case EQ -> Optional.of(order == 0);
      case NOT_EQ -> Optional.of(order != 0);
      case LT -> Optional.of(order < 0);
      case LT_E -> Optional.of(order <= 0);
      case GT -> Optional.of(order > 0);
      case GT_E -> Optional.of(order >= 0);
      default -> Optional.empty();
    };
  }

  private static int order(List<Integer> left, List<Integer> right) {
    for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
      if (!left.get(i).equals(right.get(i))) {
        return left.get(i).compareTo(right.get(i));
      }
    }
    return left.size() - right.size();
  }

  private Optional<List<Integer>> versionPart(Expr expression) {
    // The patch level is taken to be the latest.
    List<Integer> whole = List.of(version.major(), version.minor(), Integer.MAX_VALUE);
    if (lastName(expression).equals("version_info")) {
      return Optional.of(whole);
    }
    if (expression instanceof Expr.Attribute field
        && lastName(field.value()).equals("version_info")) {
      int index = List.of("major", "minor").indexOf(field.attr());
      return index < 0 ? Optional.empty() : Optional.of(List.of(whole.get(index)));
    }
    if (expression instanceof Expr.Subscript part
        && lastName(part.value()).equals("version_info")) {
      if (part.slice() instanceof Expr.Slice slice) {
        boolean fromStart = slice.lower() == null || number(slice.lower()).equals(Optional.of(0));
        return Optional.ofNullable(fromStart ? slice.upper() : null)
            .flatMap(StaticConditions::number)
            .map(end -> whole.subList(0, Math.min(end, whole.size())));
      }
      return number(part.slice())
          .filter(index -> index < 2)
          .map(index -> List.of(whole.get(index)));
    }
    return Optional.empty();
  }

  private static Optional<List<Integer>> numbers(Expr expression) {
    List<Expr> items = expression instanceof Expr.Tuple tuple ? tuple.elts() : List.of(expression);
    List<Integer> numbers = new ArrayList<>();
    items.forEach(item -> number(item).ifPresent(numbers::add));
    return numbers.size() == items.size() ? Optional.of(numbers) : Optional.empty();
  }

  private static Optional<Integer> number(Expr expression) {
    return expression instanceof Expr.Constant constant
            && constant.value() instanceof Literal.Int number
            && number.value().signum() >= 0
            && number.value().bitLength() < Integer.SIZE
        ? Optional.of(number.value().intValue())
        : Optional.empty();
  }

  private Optional<String> text(Expr expression) {
    if (expression instanceof Expr.Attribute field && field.value() instanceof Expr.Name module) {
      return switch (module.id() + "." + field.attr()) {
        case "sys.platform", "_sys.platform" -> Optional.of(platform);
        case "os.name", "_os.name" -> Optional.of(platform.equals("win32") ? "nt" : "posix");
        default -> Optional.empty();
      };
    }
    return Constants.text(expression);
  }

  private static String lastName(Expr expression) {
    if (expression instanceof Expr.Attribute attribute) {
      return attribute.attr();
    }
    return expression instanceof Expr.Name name ? name.id() : "";
  }
}
