package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Containment;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Sentinels;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Finds what speaks against a documented type. Guesses from the source do not. */
record Objections(Algebra algebra, Observations observations, Solution solution) {
  /** Completes "the docstring says ..., but". */
  Optional<String> against(Slot slot, Type documented) {
    if (slot instanceof Slot.OfParameter parameter) {
      return inArguments(parameter, documented).or(() -> inDefault(parameter, documented));
    } else if (slot instanceof Slot.OfResult result) {
      return result.routine().isGenerator()
          ? inYields(result.routine(), documented)
          : inResults(result.routine(), documented);
    }
    Type held = observations.variables().typeOf((Slot.OfVariable) slot);
    return misfit("it held %s", held, Types.optional(documented));
  }

  private Optional<String> inArguments(Slot.OfParameter slot, Type documented) {
    // The joined type is without sentinels, but may be wider than what any call passed.
    if (algebra.holds(observations.typeOf(slot), documented)) {
      return Optional.empty();
    }
    List<Type> passed =
        observations.accepted(slot.routine()).stream()
            .filter(ObservedCall::succeeded)
            .map(call -> call.arguments().get(slot.position()))
            .toList();
    return misfit("calls passed %s", Types.union(passed), documented);
  }

  private Optional<String> inDefault(Slot.OfParameter slot, Type documented) {
    if (Sentinels.ofDefault(algebra.program(), slot.routine(), slot.position()).isPresent()) {
      return Optional.empty();
    }
    List<Type> defaults =
        solution.constraints().flowsInto(slot).stream()
            .filter(flow -> flow.kind() == Flow.Kind.DEFAULT)
            .map(Flow::type)
            .toList();
    return misfit("its default is %s", Types.union(defaults), documented);
  }

  private Optional<String> inResults(Routine routine, Type documented) {
    return misfit("calls returned %s", observations.resultOf(routine), documented)
        .or(() -> routine.isPlaceholder() ? Optional.empty() : inExits(routine, documented));
  }

  private Optional<String> inExits(Routine routine, Type documented) {
    boolean isGuess = restsOnGuess(routine);
    return solution.constraints().bodyOf(routine).stream()
        .flatMap(body -> body.exits().stream())
        .filter(exit -> !isGuess || isConstant(exit.type()))
        .filter(exit -> neverFits(exit.type(), documented))
        .map(exit -> misfit("line " + exit.line() + " returns %s", exit.type(), documented))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Whether a function never ran, and was read with a parameter type that is only a guess. */
  boolean restsOnGuess(Routine routine) {
    return observations.callsOf(routine).stream().noneMatch(ObservedCall::succeeded)
        && routine
            .arguments()
            .filter(slot -> slot.parameter().defaultValue() == null)
            .map(solution::of)
            .anyMatch(one -> one.basis() == Basis.SOURCE && !one.isDocumented());
  }

  private static boolean isConstant(Type type) {
    return type instanceof Type.Literal || type instanceof Type.None;
  }

  /** The source allows more than can happen: one of a union may fit, or a subclass of a class. */
  private boolean neverFits(Type source, Type documented) {
    return algebra.opened(source).stream()
        .noneMatch(
            one ->
                algebra.holds(one, documented)
                    || (ClassHierarchy.withoutSelf(one) instanceof Type.Instance base
                        && !base.name().module().equals("builtins")
                        && documented.alternatives().stream()
                            .anyMatch(named -> algebra.classes().derives(named, base.name()))));
  }

  private Optional<String> inYields(Routine routine, Type documented) {
    List<Type> yielded = observations.callsOf(routine).stream().map(ObservedCall::yielded).toList();
    return misfit(
        "calls yielded %s", Types.union(yielded), ((Type.Instance) documented).argument(0));
  }

  private Optional<String> misfit(String template, Type values, Type documented) {
    Type wrong = new Containment(algebra).outside(Probe.erase(values), documented);
    if (wrong instanceof Type.Never) {
      return Optional.empty();
    }
    boolean valueMatters = documented.contains(Type.Literal.class::isInstance);
    return Optional.of(template.formatted(shown(valueMatters ? wrong : algebra.join(wrong))));
  }

  static Type shown(Type type) {
    return PartialTypes.preferKnown(type).transform(Objections::inShort);
  }

  private static Type inShort(Type type) {
    if (type instanceof Type.Keyed dict) {
      return ClassHierarchy.asDict(dict);
    } else if (type instanceof Type.Never) {
      return Types.UNKNOWN;
    }
    return type.signatures().isEmpty() ? type : Types.typing("Callable");
  }
}
