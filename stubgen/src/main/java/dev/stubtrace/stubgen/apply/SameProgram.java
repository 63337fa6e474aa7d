package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares an edited file with its original, apart from annotations and what only checkers see. */
final class SameProgram {
  private static final Set<String> NOT_COMPARED = Set.of("annotation", "returns", "colon");

  private static final Set<String> TYPING_FORMS =
      Set.of(
          "Generic", "ParamSpec", "Protocol", "TypeVar", "TypeVarTuple", "TypedDict", "overload");

  private SameProgram() {}

  static boolean holds(ParsedFile original, ParsedFile edited) {
    return same(original.body(), edited.body());
  }

  /** The statements of a body, or the bases of a class, that are there for the program. */
  private static List<?> running(List<?> nodes) {
    List<Object> kept = new ArrayList<>();
    for (Object node : nodes) {
      if (node instanceof Stmt.If guard && Preamble.isGuard(guard)) {
        kept.addAll(guard.orelse());
      } else if (!(node instanceof Stmt statement
          ? isForCheckers(statement)
          : node instanceof Expr.Subscript base && isTypingForm(base))) {
        kept.add(node);
      }
    }
    return kept;
  }

  private static boolean isForCheckers(Stmt statement) {
    return Preamble.postpones(statement)
        || (statement instanceof Stmt.Import plain
            && plain.names().stream().allMatch(alias -> Preamble.isTypingModule(alias.name())))
        || (statement instanceof Stmt.ImportFrom from
            && Preamble.isTypingModule(String.valueOf(from.module())))
        || (statement instanceof Stmt.Assign assign
            && (Preamble.isFlag(assign.targets().get(0)) || isTypingForm(assign.value())))
        || (statement instanceof Stmt.Delete delete && Preamble.isFlag(delete.targets().get(0)))
        || (statement instanceof Stmt.AnnAssign declared && declared.value() == null)
        || (statement instanceof Stmt.FunctionDef function
            && function.decorators().stream().anyMatch(SameProgram::isTypingForm))
        || (statement instanceof Stmt.ClassDef type
            && type.name().startsWith("_")
            && type.bases().stream()
                .anyMatch(base -> isTypingForm(base) && !nameOf(base).equals("Generic")));
  }

  private static boolean isTypingForm(Expr expression) {
    return TYPING_FORMS.contains(nameOf(expression));
  }

  /** An import may have been given an alias, which is the name after an underscore. */
  private static String nameOf(Expr expression) {
    if (expression instanceof Expr.Call || expression instanceof Expr.Subscript) {
      return nameOf((Expr) expression.children().get(0));
    }
    return expression instanceof Expr.Attribute attribute
        ? attribute.attr()
        : expression instanceof Expr.Name name ? name.id().replaceAll("^_|\\d+$", "") : "";
  }

  private static boolean same(@Nullable Object before, @Nullable Object after) {
    if (before instanceof Stmt.Assign assign && after instanceof Stmt.AnnAssign annotated) {
      return same(assign.targets(), List.of(annotated.target()))
          && same(assign.value(), annotated.value());
    } else if (before instanceof List<?> all && after instanceof List<?> allOthers) {
      List<?> some = running(all);
      List<?> others = running(allOthers);
      return some.size() == others.size()
          && IntStream.range(0, some.size()).allMatch(i -> same(some.get(i), others.get(i)));
    } else if (before instanceof Node node
        && after != null
        && node.getClass() == after.getClass()) {
      return sameFields(node, after);
    }
    return before instanceof Span || Objects.equals(before, after);
  }

  private static boolean sameFields(Node before, Object after) {
    try {
      for (RecordComponent field : FIELDS.get(before.getClass())) {
        if (!same(field.getAccessor().invoke(before), field.getAccessor().invoke(after))) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the nodes of a syntax tree are public records", e);
    }
  }

  private static final ClassValue<List<RecordComponent>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .filter(field -> !NOT_COMPARED.contains(field.getName()))
              .toList();
        }
      };
}
