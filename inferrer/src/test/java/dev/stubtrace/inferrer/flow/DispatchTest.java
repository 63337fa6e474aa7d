package dev.stubtrace.inferrer.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A kind of node that the parser gains fails here, until the interpreter handles it. */
class DispatchTest {
  @Test
  void everyStatementIsHandled() {
    assertThat(Set.<Class<?>>copyOf(Statements.KINDS.kinds()))
        .containsExactlyInAnyOrder(Stmt.class.getPermittedSubclasses());
  }

  @Test
  void everyExpressionIsHandled() {
    assertThat(Set.<Class<?>>copyOf(Expressions.KINDS.kinds()))
        .containsExactlyInAnyOrder(Expr.class.getPermittedSubclasses());
  }

  @Test
  void everyPatternIsHandled() {
    assertThat(Set.<Class<?>>copyOf(Patterns.KINDS.kinds()))
        .containsExactlyInAnyOrder(Pattern.class.getPermittedSubclasses());
  }
}
