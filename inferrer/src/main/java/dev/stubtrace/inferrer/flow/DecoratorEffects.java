package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/**
 * Works out what decorators do to the result of one function.
 *
 * <p>A decorator serves many functions, so neither its inferred type nor the run tells what it does
 * for this one. It is evaluated instead, on a function whose result is a probe. Wherever that probe
 * ends up in the result of the wrapper, the function's own result goes.
 */
record DecoratorEffects(Interpreter interpreter, Routine routine) {
  Type result() {
    Algebra algebra = interpreter.algebra;
    Slot slot = new Slot.OfResult(routine);
    Type own =
        Probe.erase(CallResults.ofCall(routine, interpreter.solution().typeOf(slot), algebra));
    Type result = Probe.of(slot).standingFor(own);
    List<Expr> decorators = routine.header().wrappers();
    for (int i = decorators.size() - 1; i >= 0; i--) {
      result = after(decorators.get(i), result);
    }
    Type plain = algebra.plain(result);
    boolean saysNoMore =
        plain.equals(algebra.join(own))
            || (plain.contains(Type.Unknown.class::isInstance)
                && ClassHierarchy.bare(plain).equals(ClassHierarchy.bare(own)));
    return saysNoMore ? Types.UNKNOWN : result;
  }

  /** A decorator that cannot be followed is taken to leave the result as it is. */
  private Type after(Expr decorator, Type result) {
    Type joined = made(decorator, result);
    boolean isKnown =
        !(joined instanceof Type.Never)
            && !PartialTypes.isOpen(joined)
            && !joined.isDynamic()
            && joined.variables().isEmpty()
            && Probe.allIn(joined).stream().allMatch(probe -> Probe.of(probe).belongsTo(routine));
    return isKnown && !isBlurred(joined, result) ? joined : result;
  }

  /** Whether it is merely all that the decorator's wrapper gave for any function. */
  private boolean isBlurred(Type made, Type own) {
    Type others = PartialTypes.filter(made, one -> !one.hasSymbolic());
    int mostExpected =
        PartialTypes.informative(Probe.erase(own)).size() + (made.hasSymbolic() ? 0 : 1);
    return PartialTypes.informative(others).size() > mostExpected
        && interpreter.algebra.program().isAssignable(Probe.erase(own), others);
  }

  private Type made(Expr decorator, Type result) {
    Frame frame =
        Frame.around(new Evaluation(interpreter, Evaluation.Mode.DECORATING, List.of()), routine);
    Type function = new Type.Callable(Signature.gradual(result));
    Type made = frame.calls.callee(decorator, List.of(Argument.positional(function)));
    List<Type> results =
        frame.algebra.opened(made).stream()
            .map(one -> resultOf(one, frame).orElse(result))
            .toList();
    return PartialTypes.preferKnown(frame.algebra.join(results));
  }

  /** Empty for an object whose call is not plain to see. */
  private static Optional<Type> resultOf(Type wrapper, Frame frame) {
    if (wrapper instanceof Type.Callable function) {
      return Optional.of(function.signature().result());
    }
    return frame
        .routineCalls
        .method(wrapper, Constraint.Invocation.CALL)
        .filter(call -> !call.isGenerator() && !call.isAsync())
        .flatMap(frame.reading.solution().constraints()::bodyOf)
        .map(Body::returned)
        .filter(
            returned ->
                !PartialTypes.isOpen(returned) && !returned.contains(Type.Self.class::isInstance));
  }
}
