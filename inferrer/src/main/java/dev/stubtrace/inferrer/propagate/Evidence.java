package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Sentinels;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Cell;
import dev.stubtrace.inferrer.constraint.ConstraintGraph;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.documented.Documentation;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All that the run and the source show, joined but not yet generalized. */
public record Evidence(
    Codebase codebase,
    Algebra algebra,
    Overrides overrides,
    Observations observations,
    Documentation documentation,
    Interpreter interpreter) {

  public Solution solution() {
    return interpreter.solution();
  }

  public ConstraintGraph constraints() {
    return solution().constraints();
  }

  public Program program() {
    return codebase.program();
  }

  /** The plain type of what a probe stands for. */
  public Type typeOf(Probe probe) {
    return algebra.parts().at(Probe.erase(solution().typeOf(probe.root())), probe.path());
  }

  /** The part that a probe stands for, in each argument that the source passes to its parameter. */
  Stream<Type> passedTo(Probe probe) {
    return constraints()
        .typesInto(probe.root(), Flow.Kind.ARGUMENT)
        .map(type -> algebra.parts().at(Probe.erase(type), probe.path()));
  }

  public Type resultOf(Routine routine) {
    return solution().typeOf(new Slot.OfResult(routine));
  }

  /** The uses of a probe, of all that it is handed to, and of the same argument in overrides. */
  public List<Use> usesOf(Probe probe) {
    return usesOf(probe, use -> true);
  }

  /** The same, through only those uses that pass a test. */
  public List<Use> usesOf(Probe probe, Predicate<Use> applies) {
    List<Use> uses = new ArrayList<>(constraints().usesOf(probe, applies));
    counterpartsOf(probe).forEach(other -> uses.addAll(usesOf(other, applies)));
    return uses;
  }

  /** The same argument in the methods that override a probe's own. */
  public List<Probe> counterpartsOf(Probe probe) {
    return probe.root() instanceof Slot.OfParameter slot
        ? overrides.overridersOf(slot.routine()).stream()
            .flatMap(override -> Overrides.counterpart(slot, override).stream())
            .map(other -> Probe.of(other).descend(probe.path()))
            .toList()
        : List.of();
  }

  /** Whether some use of a probe rules a type out. */
  public boolean isConstrained(Probe probe) {
    return usesOf(probe).stream().anyMatch(Use::restrictsType);
  }

  /** Whether a class is only there to mark the argument of a parameter as missing. */
  public boolean isSentinel(Type type, Probe parameter) {
    return type instanceof Type.Instance named
        && codebase.holds(named.name())
        && parameter.isRoot()
        && parameter.isInParameter()
        && Sentinels.ofDefault(program(), parameter.routine(), parameter.position())
            .equals(Optional.of(type));
  }

  /** What a probe stood for in each accepted call. */
  public List<Type> valuesOf(Probe probe) {
    return observations.accepted(probe.routine()).stream()
        .map(call -> valueOf(probe, call))
        .toList();
  }

  public Type valueOf(Probe probe, ObservedCall call) {
    return algebra.parts().at(call.arguments().get(probe.position()), probe.path());
  }

  /** What a function does with arguments of exactly these types. */
  public Body specialize(Routine routine, Map<Integer, Type> arguments) {
    return interpreter.specialize(routine, arguments).body();
  }

  /** The same, where only one parameter has an exact type. */
  public Body specialize(Probe parameter, Type argument) {
    return specialize(parameter.routine(), Map.of(parameter.position(), argument));
  }

  /** Whether a function can return when one parameter has exactly this type. */
  public boolean accepts(Probe parameter, Type argument) {
    return specialize(parameter, argument).canReturn();
  }

  /**
   * Whether a function raises for a class that its tests do not name. BaseException serves as such
   * a class.
   */
  public boolean rejectsOtherClasses(Probe parameter) {
    return !accepts(parameter, Types.builtin("BaseException"));
  }

  /** The same evidence, for work that has to know which cells it depends on. */
  public Evidence reportingReadsTo(Consumer<Cell> onRead) {
    return new Evidence(
        codebase,
        algebra,
        overrides,
        observations,
        documentation,
        interpreter.withSolution(new Solution(solution().store(), onRead)));
  }

  /** Whether the class of a value has type parameters, written or inferred. */
  public boolean isGeneric(Type.Instance instance) {
    return algebra.classes().typeParameterCount(instance) > 0
        || (codebase.holds(instance.name())
            && !solution().genericsOf(instance.name()).variables().isEmpty());
  }
}
