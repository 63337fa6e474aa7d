package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.ResultTypes;
import dev.stubtrace.inferrer.propose.parameter.LiteralParameters;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the values of one parameter that the body tells apart, and what it gives for each. */
final class OverloadCases {

  private static final Type ANY_OTHER_TEXT = LiteralParameters.unnamedValueOf(Types.STR);

  /** The arguments that give one result. */
  record Case(Type argument, Type result) {
    /** Whether it stands for all the strings that the body does not name. */
    boolean isCatchAll() {
      return argument.alternatives().contains(ANY_OTHER_TEXT);
    }
  }

  private final Evidence evidence;
  private final Algebra algebra;
  private final Routine routine;
  private final int position;
  private final List<Type> values;
  private final UnaryOperator<Type> asResult;

  OverloadCases(
      Evidence evidence, Slot.OfParameter slot, Type declared, UnaryOperator<Type> asResult) {
    this.asResult = asResult;
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.routine = slot.routine();
    this.position = slot.position();
    this.values = valuesOf(Probe.of(slot), declared, evidence);
  }

  /**
   * None if a result is not fully known, or if the source gives the same for every value, so that
   * any difference is chance.
   */
  List<Case> find() {
    if (values.size() < 2 || Limit.OVERLOAD_CASES.isExceededBy(values.size())) {
      return List.of();
    }
    Map<Type, List<Type>> byResult = new LinkedHashMap<>();
    Set<Map<Integer, Type>> paths = new HashSet<>();
    for (Type value : values) {
      Body body = evidence.specialize(routine, Map.of(position, value));
      Type result = resultFor(value, body);
      if (PartialTypes.containsOutsideSignatures(result, Type.Unknown.class::isInstance)
          || result.isDynamic()) {
        return List.of();
      } else if (!(result instanceof Type.Never)) {
        paths.add(typesByExit(body));
        byResult.computeIfAbsent(result, key -> new ArrayList<>()).add(value);
      }
    }
    // Where several cases still give a mixture, the data decides the result, and not the argument.
    long mixed = byResult.keySet().stream().filter(PartialTypes::isMixed).count();
    if (paths.size() < 2 || mixed > 1) {
      return List.of();
    }
    List<Case> cases = new ArrayList<>();
    byResult.forEach((result, arguments) -> cases.add(new Case(Types.union(arguments), result)));
    // A checker takes the first overload that fits, so one that holds another goes after it.
    List<Case> all = List.copyOf(cases);
    cases.sort(
        Comparator.comparingLong(one -> all.stream().filter(other -> holds(one, other)).count()));
    return cases;
  }

  private boolean holds(Case one, Case other) {
    return evidence.program().isAssignable(other.argument(), one.argument());
  }

  /** The values and classes that the tests of the body can tell apart. */
  private static List<Type> valuesOf(Probe probe, Type declared, Evidence evidence) {
    if (declared.equals(Types.BOOL)) {
      return List.of(Types.literal(false), Types.literal(true));
    } else if (declared.equals(Types.STR)) {
      List<Type> texts = new ArrayList<>(LiteralParameters.constantsOf(probe, Types.STR, evidence));
      texts.add(ANY_OTHER_TEXT);
      return texts;
    }
    boolean isTested =
        evidence.constraints().usesOf(probe).stream()
            .map(Use::constraint)
            .anyMatch(OverloadCases::isTest);
    boolean isGeneric = declared.contains(Type.Variable.class::isInstance);
    return (isTested || isIndex(declared) || mayBeDecorated(declared, probe, evidence))
            && !isGeneric
        ? declared.alternatives()
        : List.of();
  }

  private static boolean isTest(Constraint constraint) {
    return constraint instanceof Constraint.Tested
        || constraint instanceof Constraint.Compared
        || constraint instanceof Constraint.Truth;
  }

  /** A decorator that works with and without arguments tells a function from a setting. */
  private static boolean mayBeDecorated(Type declared, Probe probe, Evidence evidence) {
    return Stream.of(declared, evidence.resultOf(probe.routine()))
        .allMatch(type -> type.alternatives().stream().anyMatch(Type.Callable.class::isInstance));
  }

  /** A parameter that takes a slice needs no test: the container that it indexes makes that. */
  static boolean isIndex(Type declared) {
    return declared.alternatives().stream().anyMatch(one -> ClassHierarchy.isBuiltin(one, "slice"));
  }

  private Type resultFor(Type value, Body body) {
    List<ObservedCall> calls =
        evidence.observations().accepted(routine).stream()
            .filter(call -> took(call.arguments().get(position), value))
            .filter(call -> !(value instanceof Type.Literal) || speaksFor(value, call, body))
            .toList();
    return asResult.apply(new ResultTypes(evidence).returned(routine, body, calls));
  }

  /** An {@code int} counts for {@code float} only if it is no instance of another of the values. */
  private boolean took(Type argument, Type value) {
    if (argument instanceof Type.Literal && value instanceof Type.Literal) {
      return argument.equals(value);
    }
    Predicate<Type> hasClassOf =
        one -> algebra.classes().isInstance(argument, ClassHierarchy.bare(one));
    return hasClassOf.test(value)
        || (values.stream().noneMatch(hasClassOf)
            && evidence.program().isAssignable(argument, ClassHierarchy.bare(value)));
  }

  /** A trace holds no strings, so a call speaks for one only where the source is silent. */
  private boolean speaksFor(Type literal, ObservedCall call, Body body) {
    boolean wasPassed = literal.equals(call.arguments().get(position));
    return body.exits().stream()
        .filter(exit -> exit.statement() == call.statement())
        .anyMatch(exit -> wasPassed || exit.type().contains(Type::isDynamic));
  }

  private Map<Integer, Type> typesByExit(Body body) {
    return body.exits().stream()
        .collect(Collectors.toMap(Body.Exit::statement, exit -> algebra.plain(exit.type())));
  }
}
