package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One recorded call, passed through one signature. */
final class Attempt {
  private final Program program;
  private final FunctionInfo function;
  private final Signature signature;
  private final boolean madeNone;
  private final Solution solution;
  private final Membership membership;
  private @Nullable Misfit misfit;

  Attempt(Replay.Context context, FunctionInfo function, Signature signature, boolean madeNone) {
    this.madeNone = madeNone;
    program = context.program();
    this.function = function;
    this.signature = signature;
    solution = new Solution(signature.typeParameters());
    membership = context.membership(solution);
  }

  /** The first thing that did not fit. */
  Optional<Misfit> misfit() {
    return Optional.ofNullable(misfit);
  }

  /** A parameter that is missing altogether is NO without a misfit: the source layer reports it. */
  Verdict pass(List<PassedValue> values, boolean hasReceiver) {
    Verdict verdict = Verdict.YES;
    Set<Integer> bound = new HashSet<>();
    for (PassedValue value : values) {
      int index = indexFor(value);
      bound.add(index);
      if (hasReceiver && value.position() == 0) {
        verdict = verdict.and(passReceiver(value.shape(), index));
      } else {
        verdict =
            verdict.and(
                index < 0
                    ? Verdict.possibleIf(value.mayBeDefault() || value.isUnnamedKeyword())
                    : pass(value, index));
      }
    }
    boolean sawAll =
        values.stream()
            .noneMatch(value -> value.isUnnamedKeyword() || value.position() == Integer.MAX_VALUE);
    for (int i = 0; i < signature.parameters().size(); i++) {
      Parameter parameter = signature.parameters().get(i);
      if (!bound.contains(i) && !sawAll) {
        solution.leaveOpen(parameter.type());
      } else if (!bound.contains(i) && parameter.isRequired()) {
        verdict = Verdict.NO;
      }
    }
    solution.settle();
    return verdict;
  }

  /** Tests what a call gave, once its arguments have passed. */
  boolean gives(Call call, Stmt.FunctionDef source, boolean isGenerator) {
    // The type of a generator function is its result as written, with or without async.
    if (isGenerator) {
      return generates(call, source, function.declaredResult());
    }
    return returns(
        call,
        source.isAsync() ? argumentOf(signature.result(), "Awaitable", 0) : signature.result());
  }

  private boolean generates(Call call, Stmt.FunctionDef source, Type result) {
    var kind =
        source.isAsync() ? Shape.Resumable.Kind.ASYNC_GENERATOR : Shape.Resumable.Kind.GENERATOR;
    Type item = argumentOf(result, source.isAsync() ? "AsyncIterable" : "Iterable", 0);
    return isResult(new Shape.Resumable(kind, null), result, "returned a", "its result is")
        && call.yielded().stream()
            .allMatch(value -> isResult(value, item, "yielded", "it is declared to yield"))
        && returns(call, argumentOf(result, "Generator", 2));
  }

  private boolean returns(Call call, Type type) {
    return !(call.outcome() instanceof Outcome.Returned outcome)
        || isResult(outcome.value(), type, "returned", "its result is");
  }

  private Verdict passReceiver(Shape receiver, int index) {
    solution.show(
        Types.SELF,
        receiver instanceof Shape.ClassObject type && takesClass(index)
            ? new Shape.Instance(type.type())
            : receiver);
    // Any object may be passed to an unbound method; only a written type says otherwise.
    Verdict verdict =
        index < 0
            ? Verdict.YES
            : membership.test(receiver, signature.parameters().get(index).type());
    return verdict.or(Verdict.MAYBE);
  }

  private boolean takesClass(int index) {
    return index >= 0 && signature.parameters().get(index).type() instanceof Type.ClassObject;
  }

  private Verdict pass(PassedValue value, int index) {
    Parameter parameter = signature.parameters().get(index);
    Type type =
        parameter.type() instanceof Type.Unpacked unpacked
            ? keyType(unpacked, value.name())
            : parameter.type();
    Verdict verdict = membership.test(value.shape(), type);
    if (value.isUnnamedKeyword()
        && signature.parameters().stream()
            .anyMatch(one -> one.kind() == Parameter.Kind.KEYWORD_ONLY)) {
      return Verdict.MAYBE;
    }
    if (value.mayBeDefault()) {
      // A stub may hide a sentinel behind `= ...`; None only where overloads tell the cases apart.
      boolean isHidden =
          parameter.hasDefault()
              && (function.is(Decorator.OVERLOAD) || !(value.shape() instanceof Shape.None));
      verdict = isHidden ? Verdict.MAYBE : verdict.and(Verdict.MAYBE);
    }
    if (verdict == Verdict.NO && misfit == null) {
      var written = function.node().parameters();
      Span place =
          index < written.size() ? written.get(index).nameSpan() : function.node().nameSpan();
      misfit =
          new Misfit(
              place,
              Code.TRACE_ARGUMENT,
              "was given " + ShapeText.of(value.shape()),
              "parameter " + parameter.name() + " is " + type);
    }
    return verdict;
  }

  private Type keyType(Type.Unpacked keywords, String key) {
    solution.leaveOpen(keywords);
    if (!(program.expand(keywords.packed()) instanceof Type.Instance dict)) {
      return Types.UNKNOWN;
    }
    return program.classInfo(dict.name()).filter(ClassInfo::isTypedDict).stream()
        .flatMap(info -> info.fields(dict).stream())
        .filter(field -> field.name().equals(key))
        .map(Field::type)
        .findFirst()
        .orElse(Types.UNKNOWN);
  }

  /** The declared parameter that takes a value, or -1. */
  private int indexFor(PassedValue value) {
    List<Parameter> parameters = signature.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      boolean canTake = value.position() < 0 ? parameter.isKeyword() : !parameter.isVariadic();
      if (canTake && parameter.name().equals(value.name())) {
        return i;
      }
    }
    int position = value.position();
    if (position >= 0 && position < parameters.size() && parameters.get(position).isPositional()) {
      return position;
    }
    // A default is not among the values that a stub's *args or **kwargs speaks of.
    return signature
        .parameter(position < 0 ? Parameter.Kind.VAR_KEYWORD : Parameter.Kind.VAR_POSITIONAL)
        .filter(star -> !value.mayBeDefault() || value.name().isEmpty())
        .map(parameters::indexOf)
        .orElse(-1);
  }

  private boolean isResult(Shape value, Type type, String verb, String claim) {
    if (membership.test(value, madeNone ? withoutVariables(type) : type) != Verdict.NO) {
      return true;
    }
    Expr written = function.node().returns();
    Span place = written == null ? function.node().nameSpan() : written.span();
    misfit =
        new Misfit(place, Code.TRACE_RESULT, verb + " " + ShapeText.of(value), claim + " " + type);
    return false;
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
