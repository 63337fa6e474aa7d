package dev.stubtrace.inferrer.client;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.WithItem;
import dev.stubtrace.python.type.QualifiedName;
import java.util.BitSet;

/**
 * The lines of a client that are meant to fail, or whose author has told the checker to be quiet.
 */
final class ExpectedFailures {
  private final ModuleScope module;
  private final Program program;
  private final BitSet lines = new BitSet();

  ExpectedFailures(ModuleScope module, Program program) {
    this.module = module;
    this.program = program;
    module.parsed().body().forEach(this::scan);
    int line = 1;
    for (String text : module.parsed().source().text().lines().toList()) {
      if (text.contains("type: ignore")) {
        lines.set(line);
      }
      line++;
    }
  }

  boolean includes(int line) {
    return lines.get(line);
  }

  private void scan(Node node) {
    if (node instanceof Stmt.With block
        && block.items().stream().anyMatch(this::expectsException)) {
      add(block);
    } else if (node instanceof Stmt.Try attempt && !attempt.handlers().isEmpty()) {
      attempt.body().forEach(this::add);
    }
    node.children().stream().filter(child -> !(child instanceof Expr)).forEach(this::scan);
  }

  /** As in {@code with raises(TypeError)}, whatever the context manager is called. */
  private boolean expectsException(WithItem item) {
    return item.contextExpr() instanceof Expr.Call call
        && !call.args().isEmpty()
        && namesException(call.args().get(0));
  }

  private boolean namesException(Expr argument) {
    if (argument instanceof Expr.Tuple tuple) {
      return tuple.elts().stream().anyMatch(this::namesException);
    }
    return program.site(module).resolve(argument).stream()
        .flatMap(symbol -> program.classInfo(symbol.name()).stream())
        .anyMatch(
            info ->
                info.derivesFrom(QualifiedName.builtin("BaseException"))
                    && !info.derivesFrom(QualifiedName.builtin("Warning")));
  }

  private void add(Node node) {
    var source = module.parsed().source();
    lines.set(source.line(node.span().start()), source.line(node.span().end() - 1) + 1);
  }
}
