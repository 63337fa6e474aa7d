package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Executes statements over types. */
record Statements(Frame frame) {
  static final Dispatch<Stmt, BiConsumer<Frame, Stmt>> KINDS =
      new Dispatch<>(
          on(Stmt.ExprStmt.class, (frame, only) -> frame.calls.discard(only.value())),
          on(Stmt.Assign.class, (frame, assign) -> frame.assignments.plain(assign)),
          on(Stmt.AnnAssign.class, (frame, assign) -> frame.assignments.annotated(assign)),
          on(Stmt.AugAssign.class, (frame, assign) -> frame.assignments.augmented(assign)),
          on(
              Stmt.Delete.class,
              (frame, delete) -> delete.targets().forEach(frame.assignments::delete)),
          on(Stmt.FunctionDef.class, (frame, function) -> frame.definitions.define(function)),
          on(Stmt.ClassDef.class, (frame, type) -> frame.definitions.define(type)),
          on(Stmt.TypeAlias.class, (frame, alias) -> frame.definitions.define(alias)),
          on(Stmt.Import.class, (frame, imports) -> frame.definitions.importModules(imports)),
          on(Stmt.ImportFrom.class, (frame, from) -> frame.definitions.importMembers(from)),
          on(Stmt.Global.class, (frame, global) -> frame.variables.declareGlobal(global.names())),
          on(
              Stmt.Nonlocal.class,
              (frame, nonlocal) -> nonlocal.names().forEach(frame.closure::declareNonlocal)),
          on(Stmt.If.class, (frame, branch) -> frame.statements.choose(branch)),
          on(Stmt.Match.class, (frame, match) -> new Patterns(frame).match(match)),
          on(Stmt.For.class, (frame, loop) -> frame.loops.forEach(loop)),
          on(Stmt.While.class, (frame, loop) -> frame.loops.repeatWhile(loop)),
          on(Stmt.Break.class, (frame, jump) -> frame.state.breakOut()),
          on(Stmt.Continue.class, (frame, jump) -> frame.state.continueLoop()),
          on(Stmt.Try.class, (frame, attempt) -> new GuardedBlocks(frame).attempt(attempt)),
          on(Stmt.With.class, (frame, with) -> new GuardedBlocks(frame).with(with)),
          on(Stmt.Return.class, (frame, exit) -> frame.exits.returnStatement(exit)),
          on(Stmt.Raise.class, (frame, raise) -> frame.statements.raise(raise)),
          on(Stmt.Assert.class, (frame, check) -> frame.statements.require(check)),
          on(Stmt.Print.class, (frame, print) -> frame.statements.print(print)),
          on(Stmt.Exec.class, (frame, exec) -> frame.expressions.evaluateChildren(exec)),
          on(Stmt.Pass.class, (frame, pass) -> {}));

  void block(List<Stmt> body) {
    for (int i = 0; i < body.size() && frame.state.isReachable(); i++) {
      Stmt statement = body.get(i);
      frame.moveTo(statement.span().start());
      KINDS.handlerOf(statement).accept(frame, statement);
    }
  }

  /** Runs a block from one state, and gives the state after it. */
  Environment from(Environment start, List<Stmt> body) {
    return frame.state.branch(start, () -> block(body));
  }

  private void choose(Stmt.If branch) {
    Conditions.Branches branches = frame.conditions.test(branch.test());
    frame.state.merge(
        from(branches.whenTrue(), branch.body()), from(branches.whenFalse(), branch.orelse()));
  }

  private void raise(Stmt.Raise raise) {
    for (Node part : raise.children()) {
      Type value = frame.expressions.evaluate((Expr) part);
      if (part.equals(raise.exc())) {
        frame.note(value, new Constraint.Raised());
      }
    }
    frame.state.stop();
  }

  private void require(Stmt.Assert check) {
    Conditions.Branches branches = frame.conditions.test(check.test());
    Expr message = check.msg();
    if (message != null) {
      frame.state.branch(branches.whenFalse(), () -> frame.expressions.evaluate(message));
    }
    frame.state.merge(branches.whenTrue());
  }

  private void print(Stmt.Print print) {
    if (print.dest() != null) {
      Type stream = frame.expressions.evaluate(print.dest());
      frame.calls.method(stream, "write", List.of(Argument.positional(Types.STR)), true);
    }
    print.values().forEach(frame.expressions::evaluate);
  }

  private static <S extends Stmt> Map.Entry<Class<? extends Stmt>, BiConsumer<Frame, Stmt>> on(
      Class<S> kind, BiConsumer<Frame, S> handler) {
    return Map.entry(kind, (frame, statement) -> handler.accept(frame, kind.cast(statement)));
  }
}
