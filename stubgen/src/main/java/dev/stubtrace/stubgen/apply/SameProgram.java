package dev.stubtrace.stubgen.apply;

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

  private SameProgram() {}

  static boolean holds(ParsedFile original, ParsedFile edited) {
    return same(running(original.body()), running(edited.body()));
  }

  private static List<Stmt> running(List<Stmt> body) {
    List<Stmt> statements = new ArrayList<>();
    for (Stmt statement : body) {
      if (TypeCheckingBlock.isGuard(statement)) {
        statements.addAll(((Stmt.If) statement).orelse());
      } else if (!servesTheGuard(statement)) {
        statements.add(statement);
      }
    }
    return statements;
  }

  private static boolean servesTheGuard(Stmt statement) {
    return TypeCheckingBlock.postpones(statement)
        || (statement instanceof Stmt.Import plain
            && plain.names().stream().allMatch(alias -> alias.name().equals("typing")))
        || (statement instanceof Stmt.Assign assign
            && TypeCheckingBlock.isFlag(assign.targets().get(0)))
        || (statement instanceof Stmt.Delete delete
            && TypeCheckingBlock.isFlag(delete.targets().get(0)));
  }

  private static boolean same(@Nullable Object before, @Nullable Object after) {
    if (before instanceof Stmt.Assign assign && after instanceof Stmt.AnnAssign annotated) {
      return same(assign.targets(), List.of(annotated.target()))
          && same(assign.value(), annotated.value());
    } else if (before instanceof List<?> some && after instanceof List<?> others) {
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
