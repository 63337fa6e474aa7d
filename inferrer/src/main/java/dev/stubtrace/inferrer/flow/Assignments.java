package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gives values to targets. */
record Assignments(Frame frame) {
  void plain(Stmt.Assign assignment) {
    Type value = frame.expressions.evaluate(assignment.value());
    assignment.targets().forEach(target -> assign(target, value, assignment.value()));
  }

  Type named(Expr.NamedExpr assignment) {
    Type value = frame.expressions.evaluate(assignment.value());
    assign(assignment.target(), value, assignment.value());
    return value;
  }

  /** {@code source} is the expression that gave the value, if one expression did. */
  void assign(Expr target, Type value, @Nullable Expr source) {
    if (target instanceof Expr.Name name) {
      // A name in terms of itself, as in node = node.next, could not be followed.
      Provenance provenance =
          Optional.ofNullable(source)
              .flatMap(Provenance::of)
              .filter(found -> !found.dependsOn(new Reference.Name(name.id())))
              .orElse(null);
      frame.variables.assign(name.id(), value, provenance);
    } else if (target instanceof Expr.Attribute attribute) {
      Type receiver = frame.expressions.evaluate(attribute.value());
      frame.attributes.write(receiver, attribute.attr(), value);
      Reference.of(target).ifPresent(reference -> frame.state.assign(reference, value, null));
    } else if (target instanceof Expr.Subscript subscript) {
      frame.containers.store(subscript, value);
    } else {
      unpack(target, value, (part, type) -> assign(part, type, null));
    }
  }

  void delete(Expr target) {
    if (target instanceof Expr.Subscript subscript) {
      frame.containers.delete(subscript);
    } else if (target instanceof Expr.Attribute attribute) {
      frame.expressions.evaluate(attribute.value());
    }
    Reference.of(target).ifPresent(frame.state::unbind);
    Constants.items(target).ifPresent(items -> items.forEach(this::delete));
  }

  /** Binds the target of a comprehension, which no code outside it sees. */
  void bindLocally(Expr target, Type value) {
    if (target instanceof Expr.Name name) {
      frame.state.assign(new Reference.Name(name.id()), value, null);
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

  /** An object that changes in place stays where it is. Any other is replaced by a new one. */
  void augmented(Stmt.AugAssign assignment) {
    Type current = frame.expressions.evaluate(assignment.target());
    Type operand = frame.expressions.evaluate(assignment.value());
    String method = assignment.op().inPlaceMethod();
    List<Type> kinds = PartialTypes.informative(Types.union(frame.algebra.opened(current)));
    List<Type> mutable =
        kinds.stream().filter(one -> frame.attributes.declares(one, method)).toList();
    if (mutable.isEmpty()) {
      assign(assignment.target(), frame.operators.binary(current, assignment.op(), operand), null);
      return;
    }
    List<Argument> arguments = List.of(Argument.positional(operand));
    Type result = frame.calls.method(current, method, arguments, false);
    if (mutable.size() < kinds.size()) {
      Type others =
          frame.operators.binary(
              PartialTypes.filter(Types.union(kinds), one -> !mutable.contains(one)),
              assignment.op(),
              operand);
      assign(assignment.target(), frame.algebra.join(result, others), null);
    } else if (!mutable.stream().allMatch(frame.classes::isFromStub)) {
      assign(assignment.target(), result, null);
    }
    frame.growth.byMethod(assignment.target(), current, method, arguments);
  }

  private void unpack(Expr target, Type value, BiConsumer<Expr, Type> bind) {
    List<Expr> targets = Constants.items(target).orElse(List.of());
    boolean hasStar = targets.stream().anyMatch(Expr.Starred.class::isInstance);
    if (!hasStar) {
      frame.note(value, new Constraint.Unpacked(targets.size()));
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
