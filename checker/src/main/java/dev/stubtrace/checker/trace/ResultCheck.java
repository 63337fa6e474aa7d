package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import java.util.Optional;

/** Holds what a recorded call gave against the signature that took its arguments. */
record ResultCheck(
    Program program, Membership membership, FunctionInfo function, Signature signature) {
  /** With {@code madeNone}, the result is a None that no type variable can account for. */
  Optional<Misfit> ofFunction(Call call, Stmt.FunctionDef source, boolean madeNone) {
    Type result =
        source.isAsync() ? argumentOf(signature.result(), "Awaitable", 0) : signature.result();
    return ofReturned(call, result, madeNone ? withoutVariables(result) : result);
  }

  Optional<Misfit> ofGenerator(Call call, Stmt.FunctionDef source) {
    // The result of a generator function is as written, with or without async.
    Type result = function.declaredResult();
    var kind =
        source.isAsync() ? Shape.Resumable.Kind.ASYNC_GENERATOR : Shape.Resumable.Kind.GENERATOR;
    if (rejects(result, new Shape.Resumable(kind, null))) {
      return Optional.of(misfit("returned a generator", "its result is " + result));
    }
    Type item = argumentOf(result, source.isAsync() ? "AsyncIterable" : "Iterable", 0);
    Type returned = argumentOf(result, "Generator", 2);
    return call.yielded().stream()
        .filter(value -> rejects(item, value))
        .findFirst()
        .map(value -> misfit("yielded " + ShapeText.of(value), "it is declared to yield " + item))
        .or(() -> ofReturned(call, result, returned));
  }

  private Optional<Misfit> ofReturned(Call call, Type shown, Type allowed) {
    return call.outcome() instanceof Outcome.Returned outcome && rejects(allowed, outcome.value())
        ? Optional.of(misfit("returned " + ShapeText.of(outcome.value()), "its result is " + shown))
        : Optional.empty();
  }

  private boolean rejects(Type type, Shape value) {
    return membership.test(value, type) == Verdict.NO;
  }

  private Misfit misfit(String seen, String declared) {
    Expr written = function.node().returns();
    Span place = written == null ? function.node().nameSpan() : written.span();
    return new Misfit(place, Code.TRACE_RESULT, seen, declared);
  }

  private Type withoutVariables(Type type) {
    return Types.union(
        program.expand(type).alternatives().stream()
            .filter(one -> !(one instanceof Type.Variable))
            .toList());
  }

  private Type argumentOf(Type type, String typingClass, int index) {
    return program
        .viewAs(type, QualifiedName.typing(typingClass))
        .map(view -> view.argument(index))
        .orElse(Types.UNKNOWN);
  }
}
