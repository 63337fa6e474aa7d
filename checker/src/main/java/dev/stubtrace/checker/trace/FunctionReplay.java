package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Replays the recorded calls of one function through its declared signatures. */
final class FunctionReplay {
  private static final int MAX_VARIANTS = 64;

  private final Replay.Context context;
  private final String name;
  private final List<FunctionInfo> declared;
  private final Stmt.FunctionDef source;
  private final List<Stmt.Return> returns;
  private final boolean hasReceiver;
  private final boolean isGenerator;
  private final Set<String> untouched;

  /** The calls that disagree at one place, and the most frequent of them. */
  private record Tally(Misfit misfit, Call example, long calls) {
    Tally plus(Tally other) {
      Tally shown = other.example.count() > example.count() ? other : this;
      return new Tally(shown.misfit, shown.example, calls + other.calls);
    }
  }

  FunctionReplay(
      Replay.Context context,
      Symbol symbol,
      List<FunctionInfo> declared,
      FunctionInfo source,
      List<Stmt.Return> returns) {
    this.returns = returns;
    this.context = context;
    this.declared = declared;
    this.source = source.node();
    name = symbol.name().qualname();
    hasReceiver = symbol.scope() instanceof ClassScope && !source.is(Decorator.STATIC_METHOD);
    isGenerator = FunctionBodies.yields(this.source);
    untouched =
        this.source.parameters().stream()
            .skip(hasReceiver ? 1 : 0)
            .map(ParameterNode::name)
            .filter(FunctionBodies.touchedBy(source.node()).negate())
            .collect(Collectors.toSet());
  }

  List<Disagreement> replay(List<Call> calls) {
    Map<Span, Tally> tallies = new LinkedHashMap<>();
    for (Call call : calls) {
      if (succeeded(call)) {
        replay(call)
            .ifPresent(
                misfit ->
                    tallies.merge(
                        misfit.place(), new Tally(misfit, call, call.count()), Tally::plus));
      }
    }
    return tallies.values().stream().map(this::describe).toList();
  }

  /** An operator rejects an operand by returning NotImplemented. */
  private boolean succeeded(Call call) {
    if (call.outcome() instanceof Outcome.Returned returned) {
      return !(returned.value() instanceof Shape.Instance result
          && result.type().fullName().matches("(?i)builtins\\.NotImplemented(Type)?"));
    }
    return isGenerator && call.outcome() instanceof Outcome.Unfinished;
  }

  /** As a checker does, takes the first overload that surely fits; one that may fit may be it. */
  private Optional<Misfit> replay(Call call) {
    List<PassedValue> values = valuesOf(call).stream().map(this::asEvidence).toList();
    Optional<Misfit> ofResult = Optional.empty();
    Optional<Misfit> ofArgument = Optional.empty();
    for (FunctionInfo function : declared) {
      Verdict best = Verdict.NO;
      for (Signature signature : variants(function.signature())) {
        var arguments = new ArgumentCheck(context, function, signature);
        Verdict verdict = arguments.pass(values, hasReceiver);
        best = best.or(verdict);
        if (verdict == Verdict.NO) {
          ofArgument = ofArgument.or(arguments::misfit);
          continue;
        }
        var check = new ResultCheck(context.program(), arguments.membership(), function, signature);
        Optional<Misfit> misfit =
            isGenerator
                ? check.ofGenerator(call, source)
                : check.ofFunction(call, source, madeNone(call));
        if (misfit.isEmpty()) {
          return misfit;
        }
        ofResult = ofResult.or(() -> misfit);
      }
      if (best == Verdict.YES) {
        break;
      }
    }
    if (ofResult.isEmpty() && declared.size() > 1) {
      return Optional.of(
          new Misfit(
              declared.get(0).node().nameSpan(),
              Code.TRACE_ARGUMENT,
              "succeeded",
              "no overload takes the arguments"));
    }
    return ofResult.isPresent() ? ofResult : ofArgument;
  }

  /** A constrained variable is one of its constraints throughout a call. */
  private static List<Signature> variants(Signature signature) {
    List<Signature> variants = List.of(signature);
    for (Type.Variable variable : signature.typeParameters()) {
      if (!variable.constraints().isEmpty() && variants.size() < MAX_VARIANTS) {
        variants =
            variants.stream()
                .flatMap(
                    variant ->
                        variable.constraints().stream()
                            .map(constraint -> variant.substitute(Map.of(variable, constraint))))
                .toList();
      }
    }
    return variants;
  }

  /** Whether the function wrote the None itself, so that it is no value of a type variable. */
  private boolean madeNone(Call call) {
    if (!(call.outcome() instanceof Outcome.Returned outcome)
        || outcome.statement() >= returns.size()) {
      return false;
    }
    Expr value = outcome.statement() < 0 ? null : returns.get(outcome.statement()).value();
    return outcome.value() instanceof Shape.None
        && (value == null || Constants.isNone(value))
        && call.arguments().stream().noneMatch(argument -> argument.shape() instanceof Shape.None);
  }

  /**
   * Where the body never looks, None is a filler. So is anything that a method is given for the
   * sake of its overrides.
   */
  private PassedValue asEvidence(PassedValue value) {
    boolean mayBeFiller = hasReceiver || value.shape() instanceof Shape.None;
    return mayBeFiller && untouched.contains(value.name())
        ? new PassedValue(value.name(), value.position(), Shape.UNSEEN, value.mayBeDefault())
        : value;
  }

  private List<PassedValue> valuesOf(Call call) {
    return PassedValue.of(call, source, context.defaults()::couldBe);
  }

  private Disagreement describe(Tally tally) {
    String arguments =
        valuesOf(tally.example()).stream()
            .skip(hasReceiver ? 1 : 0)
            .map(PassedValue::toString)
            .collect(Collectors.joining(", "));
    String calls = tally.calls() == 1 ? "1 recorded call" : tally.calls() + " recorded calls";
    Misfit misfit = tally.misfit();
    return new Disagreement(
        misfit.place(),
        misfit.code(),
        "%s() %s in %s, but %s; for example %s(%s)"
            .formatted(name, misfit.seen(), calls, misfit.declared(), source.name(), arguments));
  }
}
