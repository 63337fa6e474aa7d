package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.ExceptHandler;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.WithItem;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.List;

/** Follows the flow of control. */
final class Statements {
  private final Frame frame;
  private final Loops loops;

  Statements(Frame frame) {
    this.frame = frame;
    this.loops = new Loops(frame);
  }

  void block(List<Stmt> body) {
    for (Stmt statement : body) {
      if (!frame.environment.isReachable()) {
        return;
      }
      frame.moveTo(statement.span().start());
      if (!control(statement) && !binding(statement)) {
        plain(statement);
      }
    }
  }

  /** Runs a block from one state, and gives the state after it. */
  Environment from(Environment start, List<Stmt> body) {
    frame.environment = start;
    block(body);
    return frame.environment;
  }

  private boolean control(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      Conditions.Branches branches = frame.conditions.test(branch.test());
      Environment afterBody = from(branches.whenTrue(), branch.body());
      from(branches.whenFalse(), branch.orelse());
      frame.merge(afterBody);
    } else if (statement instanceof Stmt.Return exit) {
      frame.exits.returnStatement(exit);
    } else if (statement instanceof Stmt.Try attempt) {
      attempt(attempt);
    } else if (statement instanceof Stmt.With with) {
      with(with);
    } else if (statement instanceof Stmt.Match match) {
      new Patterns(frame).match(match);
    } else if (statement instanceof Stmt.Assert check) {
      frame.environment = frame.conditions.test(check.test()).whenTrue();
    } else {
      return loops.execute(statement);
    }
    return true;
  }

  private boolean binding(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      Type value = frame.expressions.evaluate(assign.value());
      assign.targets().forEach(target -> frame.assignments.assign(target, value, assign.value()));
    } else if (statement instanceof Stmt.AnnAssign assign) {
      frame.assignments.annotated(assign);
    } else if (statement instanceof Stmt.AugAssign assign) {
      frame.assignments.augmented(assign);
    } else if (statement instanceof Stmt.Delete delete) {
      delete.targets().forEach(frame.containers::delete);
    } else if (statement instanceof Stmt.FunctionDef function) {
      frame.definitions.define(function);
    } else if (statement instanceof Stmt.ClassDef type) {
      frame.definitions.define(type);
    } else if (statement instanceof Stmt.Import || statement instanceof Stmt.ImportFrom) {
      frame.definitions.importNames(statement);
    } else if (statement instanceof Stmt.Global global) {
      frame.variables.declareGlobal(global.names());
    } else {
      return false;
    }
    return true;
  }

  private void plain(Stmt statement) {
    if (statement instanceof Stmt.ExprStmt only) {
      frame.calls.discard(only.value());
    } else if (statement instanceof Stmt.Print print && print.dest() != null) {
      Type stream = frame.expressions.evaluate(print.dest());
      frame.calls.method(stream, "write", List.of(Argument.positional(Types.STR)), true);
    }
    if (!(statement instanceof Stmt.TypeAlias)) {
      frame.expressions.evaluateChildren(statement);
    }
    if (statement instanceof Stmt.Raise) {
      frame.stop();
    }
  }

  private void attempt(Stmt.Try attempt) {
    Environment before = frame.environment;
    Environment interrupted = before.merge(from(before, attempt.body()), frame.algebra);
    block(attempt.orelse());
    Environment after = frame.environment;
    for (ExceptHandler handler : attempt.handlers()) {
      frame.environment = interrupted;
      if (handler.type() != null && handler.target() != null) {
        Type caught = frame.algebra.join(frame.conditions.instancesOf(handler.type()));
        frame.assignments.assign(handler.target(), caught, null);
      }
      block(handler.body());
      after = after.merge(frame.environment, frame.algebra);
    }
    from(after.isReachable() ? after : interrupted, attempt.finalbody());
    if (!after.isReachable()) {
      frame.stop();
    }
  }

  private void with(Stmt.With with) {
    String prefix = with.isAsync() ? "__a" : "__";
    boolean maySwallow = false;
    for (WithItem item : with.items()) {
      Type manager = frame.expressions.evaluate(item.contextExpr());
      Type entered = frame.calls.method(manager, prefix + "enter__", List.of(), false);
      if (item.optionalVars() != null) {
        Type value = with.isAsync() ? frame.containers.awaited(entered) : entered;
        frame.assignments.assign(item.optionalVars(), value, null);
      }
      List<Argument> details = Collections.nCopies(3, Argument.positional(Types.UNKNOWN));
      maySwallow |=
          frame.calls.method(manager, prefix + "exit__", details, true).equals(Types.BOOL);
    }
    Environment before = frame.environment;
    block(with.body());
    if (maySwallow) {
      frame.merge(before);
    }
  }
}
