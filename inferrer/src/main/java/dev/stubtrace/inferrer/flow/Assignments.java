package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives values to targets. */
final class Assignments {
  private final Frame frame;

  Assignments(Frame frame) {
    this.frame = frame;
  }

  /** {@code source} is the expression that gave the value, if one expression did. */
  void assign(Expr target, Type value, @Nullable Expr source) {
    if (target instanceof Expr.Name name) {
      frame.variables.assign(name.id(), value, isAlias(name, source) ? source : null);
    } else if (target instanceof Expr.Attribute attribute) {
      Type receiver = frame.expressions.evaluate(attribute.value());
      frame.attributes.write(receiver, attribute.attr(), value);
      Environment.keyOf(target).ifPresent(key -> frame.bind(key, value));
    } else if (target instanceof Expr.Subscript subscript) {
      frame.containers.store(subscript, value);
    } else {
      unpack(target, value, (part, type) -> assign(part, type, null));
    }
  }

  /** Binds the target of a comprehension, which no code outside it sees. */
  void bindLocally(Expr target, Type value) {
    if (target instanceof Expr.Name name) {
      frame.bind(name.id(), value);
    } else {
      unpack(target, value, this::bindLocally);
    }
  }

  void annotated(Stmt.AnnAssign assignment) {
    if (assignment.value() != null) {
      Type value = frame.expressions.evaluate(assignment.value());
      Type written = frame.program.site(frame.scope).annotation(assignment.annotation()).type();
      frame.expectations.expect(value, written);
      assign(assignment.target(), written.isDynamic() ? value : written, null);
    }
  }

  void augmented(Stmt.AugAssign assignment) {
    Type current = frame.expressions.evaluate(assignment.target());
    Type operand = frame.expressions.evaluate(assignment.value());
    if (ClassHierarchy.isBuiltin(Probe.erase(current), "list")
        && assignment.op() == BinaryOperator.ADD) {
      frame.calls.method(current, "__iadd__", List.of(Argument.positional(operand)), true);
      frame.growth.add(assignment.target(), frame.containers.itemOf(operand, false));
    } else {
      assign(assignment.target(), frame.operators.binary(current, assignment.op(), operand), null);
    }
  }

  /** An alias in terms of itself, as in {@code node = node.next}, could not be followed. */
  private static boolean isAlias(Expr.Name name, @Nullable Expr source) {
    boolean namesAPlace =
        source instanceof Expr.Attribute
            || source instanceof Expr.Name
            || source instanceof Expr.Subscript
            || source instanceof Expr.IfExp
            || (source instanceof Expr.Call call && ContainerWidening.isLookup(call));
    return source != null
        && namesAPlace
        && Stream.concat(Stream.of(source), Bodies.own(source, Expr.Name.class).stream())
            .noneMatch(part -> part instanceof Expr.Name used && used.id().equals(name.id()));
  }

  private void unpack(Expr target, Type value, BiConsumer<Expr, Type> bind) {
    List<Expr> targets = Constants.items(target).orElse(List.of());
    boolean hasStar = targets.stream().anyMatch(Expr.Starred.class::isInstance);
    if (!hasStar) {
      frame.note(value, new Need.Unpacked(targets.size()));
    }
    Type anyItem = frame.containers.itemOf(value, false);
    boolean afterStar = false;
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i) instanceof Expr.Starred starred) {
        afterStar = true;
        bind.accept(starred.value(), Types.list(anyItem));
      } else {
        int index = afterStar ? i - targets.size() : i;
        bind.accept(targets.get(i), frame.containers.itemAt(value, index));
      }
    }
  }
}
