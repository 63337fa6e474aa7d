package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.NotImplementedResult;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what a body returns and yields. */
final class Exits {
  private static final Set<String> LOOKUPS = Set.of("get", "setdefault");

  private final Frame frame;
  private final Map<Integer, Body.Exit> byStatement = new LinkedHashMap<>();
  private Type yielded = Types.NEVER;

  Exits(Frame frame) {
    this.frame = frame;
  }

  Body body() {
    return new Body(List.copyOf(byStatement.values()), yielded);
  }

  /** Gives what the generator is sent. */
  Type yieldValue(Expr.Yield pause) {
    yielded =
        frame.algebra.join(
            yielded,
            pause.value() == null ? Types.NONE : frame.expressions.evaluate(pause.value()));
    return frame.routine == null
        ? Types.UNKNOWN
        : Probe.of(new Slot.OfSent(frame.routine)).standingFor(Types.UNKNOWN);
  }

  /** Gives what the other generator returns. */
  Type yieldFrom(Expr.YieldFrom delegation) {
    Type source = frame.expressions.evaluate(delegation.value());
    yielded = frame.algebra.join(yielded, frame.containers.itemOf(source, false));
    return frame
        .classes
        .asAncestor(source, QualifiedName.typing("Generator"))
        .map(view -> view.argument(2))
        .orElse(Types.UNKNOWN);
  }

  void fallOffTheEnd(Stmt.FunctionDef function) {
    frame.moveTo(function.span().end());
    returnValue(Outcome.Returned.FELL_OFF_END, null);
  }

  void returnStatement(Stmt.Return statement) {
    List<Stmt.Return> all = frame.routine == null ? List.of() : frame.routine.outlined().returns();
    int ordinal = 0;
    while (ordinal < all.size() && !all.get(ordinal).span().equals(statement.span())) {
      ordinal++;
    }
    returnValue(ordinal, statement.value());
  }

  void returnValue(int statement, @Nullable Expr value) {
    Type type = Types.NONE;
    Type proven = Types.NEVER;
    boolean mayBeFalse = true;
    if (value != null && frame.isSpecialized()) {
      Conditions.Branches branches = frame.conditions.split(value);
      type = branches.type();
      proven = firstArgumentIn(branches.whenTrue());
      mayBeFalse = branches.whenFalse().isReachable();
    } else if (value != null) {
      type = frame.expressions.evaluate(value);
    }
    if (frame.state.isReachable()) {
      frame.variables.noteGrownLocals();
      Type accepted =
          PartialTypes.filter(type, one -> !one.equals(NotImplementedResult.NOT_IMPLEMENTED));
      byStatement.merge(
          statement,
          new Body.Exit(statement, accepted, isChoice(value), proven, mayBeFalse, frame.line()),
          this::merge);
    }
    frame.state.stop();
  }

  private Type firstArgumentIn(Environment environment) {
    Routine routine = frame.routine;
    if (routine == null || routine.argumentPositions().isEmpty()) {
      return Types.NEVER;
    }
    String name = routine.parameters().get(routine.firstArgument()).name();
    return environment.typeOf(name);
  }

  private Body.Exit merge(Body.Exit one, Body.Exit other) {
    return new Body.Exit(
        one.statement(),
        frame.algebra.join(one.type(), other.type()),
        one.isChoice(),
        frame.algebra.join(one.provenIfTrue(), other.provenIfTrue()),
        one.mayBeFalse() || other.mayBeFalse(),
        one.line());
  }

  /** A conditional, a variable, or a lookup with a fallback. */
  private static boolean isChoice(@Nullable Expr value) {
    return value instanceof Expr.IfExp
        || value instanceof Expr.BoolOp
        || value instanceof Expr.Name
        || (value instanceof Expr.Call call
            && call.func() instanceof Expr.Attribute method
            && LOOKUPS.contains(method.attr())
            && call.args().size() > 1);
  }
}
