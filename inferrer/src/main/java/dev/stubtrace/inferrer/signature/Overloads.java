package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.evidence.ObservedCall;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.ResultTypes;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits a signature where the body branches on an argument, and the result follows the branch. */
final class Overloads {
  private static final int MAX_CASES = 8;
  private static final int MAX_OVERLOADS = 5;

  private final Evidence evidence;
  private final Routine routine;
  private final Algebra algebra;

  /** The arguments that give one result. */
  private record Case(Type argument, Type result) {}

  Overloads(Evidence evidence, Routine routine) {
    this.evidence = evidence;
    this.routine = routine;
    this.algebra = evidence.algebra();
  }

  List<InferredSignature> split(InferredSignature signature) {
    Type result = signature.result().type();
    boolean isInFamily =
        !evidence.overrides().basesOf(routine).isEmpty()
            || !evidence.overrides().overridersOf(routine).isEmpty();
    boolean mayVary =
        result.contains(Type.Union.class::isInstance)
            && !result.contains(
                part -> part instanceof Type.Variable || part instanceof Type.Unknown);
    if (!mayVary
        || isInFamily
        || signature.result().isWritten()
        || routine.header().isAccessor()
        || routine.isGenerator()
        || routine.enclosing().isPresent()) {
      return List.of(signature);
    }
    return routine.argumentPositions().stream()
        .filter(
            position -> !routine.isVariadic(position) && !signature.parameter(position).isWritten())
        .map(position -> splitOn(position, signature))
        .filter(overloads -> overloads.size() > 1)
        .findFirst()
        .orElse(List.of(signature));
  }

  private List<InferredSignature> splitOn(int position, InferredSignature signature) {
    Type declared = signature.parameter(position).type();
    List<Type> values = valuesOf(position, declared);
    List<Case> cases =
        values.size() < 2 || values.size() > MAX_CASES ? List.of() : cases(position, values);
    if (cases.size() < 2 || cases.size() > MAX_OVERLOADS) {
      return List.of();
    }
    Reason reason =
        new Reason(
            "overload",
            "the body branches on " + routine.parameters().get(position).name(),
            routine.line());
    List<InferredSignature> overloads = new ArrayList<>();
    boolean needsFallback = declared.equals(Types.BOOL);
    boolean isDefaultTaken = false;
    for (Case one : cases) {
      if (one.argument().alternatives().stream().anyMatch(Overloads::isStranger)) {
        needsFallback = true;
        continue;
      }
      boolean takesDefault = !isDefaultTaken && takesDefault(position, one.argument());
      isDefaultTaken |= takesDefault;
      overloads.add(overload(signature, position, one, takesDefault, reason));
    }
    if (needsFallback) {
      overloads.add(
          overload(
              signature,
              position,
              new Case(declared, signature.result().type()),
              !isDefaultTaken,
              reason));
    }
    return overloads;
  }

  private static InferredSignature overload(
      InferredSignature signature, int position, Case one, boolean takesDefault, Reason reason) {
    InferredSignature changed =
        signature.withParameter(
            position, signature.parameter(position).revise(one.argument(), reason));
    return new InferredSignature(
        changed.parameters(),
        signature.result().revise(one.result(), reason),
        takesDefault ? Set.of() : Set.of(position));
  }

  /** The values and classes that the tests of the body can tell apart. */
  private List<Type> valuesOf(int position, Type declared) {
    Probe probe = Probe.of(routine, position);
    if (declared.equals(Types.BOOL)) {
      return List.of(Types.literal(false), Types.literal(true));
    } else if (declared.equals(Types.STR)) {
      Stream<Type.Literal> named = ClosedValues.constantsOf(probe, Types.STR, evidence).stream();
      return Stream.<Type>concat(named, Stream.of(ClosedValues.strangerOf(Types.STR))).toList();
    }
    boolean isTested =
        evidence.facts().usesOf(probe).stream()
            .map(Use::need)
            .anyMatch(
                need ->
                    need instanceof Need.Tested
                        || need instanceof Need.Compared
                        || need instanceof Need.Truth);
    return (isTested || isIndex(declared)) && !declared.contains(Type.Variable.class::isInstance)
        ? declared.alternatives()
        : List.of();
  }

  /** A container branches on an index or a slice for the function that hands it one. */
  private static boolean isIndex(Type declared) {
    return declared.alternatives().stream().anyMatch(one -> Classes.isBuiltin(one, "slice"));
  }

  /**
   * None if a result is not fully known, or if the source gives the same for every value, so that
   * any difference is chance.
   */
  private List<Case> cases(int position, List<Type> values) {
    Map<Type, List<Type>> byResult = new LinkedHashMap<>();
    Set<Map<Integer, Type>> paths = new HashSet<>();
    for (Type value : values) {
      Body body = evidence.specialize(routine, Map.of(position, value));
      List<ObservedCall> calls =
          evidence.observations().accepted(routine).stream()
              .filter(call -> took(call.arguments().get(position), value, values))
              .filter(
                  call ->
                      body.exits().stream().anyMatch(exit -> exit.statement() == call.statement())
                          || !(value instanceof Type.Literal))
              .filter(
                  call ->
                      !(value instanceof Type.Literal)
                          || value.equals(call.arguments().get(position))
                          || isOpenAt(body, call.statement()))
              .toList();
      Type result = algebra.plain(new ResultTypes(evidence).returned(routine, body, calls));
      if (result.contains(Type::isDynamic)) {
        return List.of();
      } else if (!(result instanceof Type.Never)) {
        paths.add(
            body.exits().stream()
                .collect(
                    Collectors.toMap(Body.Exit::statement, exit -> algebra.plain(exit.type()))));
        byResult.computeIfAbsent(result, key -> new ArrayList<>()).add(value);
      }
    }
    return paths.size() < 2
        ? List.of()
        : byResult.entrySet().stream()
            .map(entry -> new Case(Types.union(entry.getValue()), entry.getKey()))
            .toList();
  }

  /**
   * A trace does not hold strings, so a call speaks for a literal only where the source is silent.
   */
  private static boolean isOpenAt(Body body, int statement) {
    return body.exits().stream()
        .anyMatch(exit -> exit.statement() == statement && exit.type().contains(Type::isDynamic));
  }

  private boolean took(Type argument, Type value, List<Type> values) {
    if (argument instanceof Type.Literal && value instanceof Type.Literal) {
      return argument.equals(value);
    }
    Type kind = Classes.bare(value);
    return algebra.classes().isInstance(argument, kind)
        || (values.stream()
                .noneMatch(other -> algebra.classes().isInstance(argument, Classes.bare(other)))
            && evidence.program().isAssignable(argument, kind));
  }

  private boolean takesDefault(int position, Type argument) {
    return evidence.facts().flowsInto(new Slot.OfParameter(routine, position)).stream()
        .anyMatch(
            flow ->
                flow.kind() == Flow.Kind.DEFAULT
                    && evidence.program().isAssignable(Probe.erase(flow.type()), argument));
  }

  private static boolean isStranger(Type value) {
    return value.equals(ClosedValues.strangerOf(Types.STR));
  }
}
