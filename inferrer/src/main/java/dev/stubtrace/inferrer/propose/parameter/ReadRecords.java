package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a TypedDict of a dict, or of {@code **kwargs}, that is read through constant keys only. */
final class ReadRecords implements Rule {

  private static final Set<String> BY_KEY =
      Set.of("__getitem__", "__setitem__", "__contains__", "get", "pop", "setdefault");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Type dict = PartialTypes.withoutNone(bounds.plain());
    if (!ClassHierarchy.isBuiltin(dict, "dict") || !isUsedByKey(bounds)) {
      return List.of();
    }
    Map<String, List<Constraint.Invocation>> byKey = new LinkedHashMap<>();
    for (Constraint.Invocation call : bounds.constraints(Constraint.Invocation.class)) {
      byKey.computeIfAbsent(keyOf(call).orElseThrow(), key -> new ArrayList<>()).add(call);
    }
    List<Proposal> proposals = new ArrayList<>();
    if (!hadUnreadKeys(dict, byKey.keySet(), bounds) && !bounds.isInFamily()) {
      List<Type.Keyed.Field> fields = new ArrayList<>();
      byKey.forEach((key, calls) -> fields.add(field(key, dict, calls, bounds)));
      Type record = new Type.TypedDict(bounds.nameHint(), fields);
      proposals.add(bounds.instead(record, "typed-dict", "it is read through constant keys only"));
    }
    if (dict instanceof Type.Keyed && !bounds.probe().isStarred()) {
      String why = "it is read through constant keys, and may have more than the body shows";
      proposals.add(bounds.instead(Types.dict(Types.STR, Types.ANY), "record", why));
    }
    return proposals;
  }

  private static boolean isUsedByKey(Bounds bounds) {
    List<Constraint.Invocation> calls = bounds.constraints(Constraint.Invocation.class);
    return !calls.isEmpty()
        && calls.stream().allMatch(call -> keyOf(call).isPresent())
        && bounds.restrictingUses().stream()
            .allMatch(use -> use.constraint() instanceof Constraint.Invocation)
        && !bounds.escapes()
        && !bounds.isPublished();
  }

  /** Whether a dict came with keys that the body does not name. A TypedDict would be a guess. */
  private static boolean hadUnreadKeys(Type dict, Set<String> read, Bounds bounds) {
    if (dict instanceof Type.Keyed seen) {
      return !seen.fields().stream().map(Type.Keyed.Field::name).allMatch(read::contains);
    }
    return bounds.values().stream()
        .anyMatch(
            seen ->
                seen instanceof Type.Instance plain && !(plain.argument(0) instanceof Type.Never));
  }

  private Type.Keyed.Field field(
      String key, Type dict, List<Constraint.Invocation> calls, Bounds bounds) {
    Type value = valueOf(key, dict, calls, bounds);
    if (value instanceof Type.Keyed) {
      Probe probe = bounds.probe().child(new Step.Field(key));
      Bounds inner = Bounds.of(bounds.evidence(), probe, value, bounds.bindings());
      value = propose(inner).stream().map(Proposal::type).findFirst().orElse(value);
    }
    boolean isRequired =
        wasAlwaysThere(key, bounds) && calls.stream().allMatch(ReadRecords::failsWithoutKey);
    return new Type.Keyed.Field(key, PartialTypes.openIfBlank(value), isRequired);
  }

  /** What was seen under a key, and what the calls store there or give as a default. */
  private static Type valueOf(
      String key, Type dict, List<Constraint.Invocation> calls, Bounds bounds) {
    List<Type> types = new ArrayList<>();
    if (dict instanceof Type.Keyed) {
      types.add(bounds.parts().at(dict, new Step.Field(key)));
    }
    for (Constraint.Invocation call : calls) {
      for (Argument value : call.arguments().subList(1, call.arguments().size())) {
        types.add(PartialTypes.withoutNone(bounds.resolve(value.type())));
      }
    }
    return bounds.algebra().join(types);
  }

  private static boolean wasAlwaysThere(String key, Bounds bounds) {
    return bounds.values().stream()
        .flatMap(seen -> PartialTypes.informative(seen).stream())
        .allMatch(seen -> requires(seen, key));
  }

  private static boolean requires(Type type, String key) {
    return type instanceof Type.Keyed dict
        && dict.fields().stream().anyMatch(field -> field.name().equals(key) && field.required());
  }

  private static boolean failsWithoutKey(Constraint.Invocation call) {
    return call.method().equals("__getitem__")
        || call.method().equals("__setitem__")
        || (call.method().equals("pop") && call.arguments().size() == 1);
  }

  private static Optional<String> keyOf(Constraint.Invocation call) {
    if (!BY_KEY.contains(call.method()) || call.arguments().isEmpty()) {
      return Optional.empty();
    }
    return call.arguments().get(0).type() instanceof Type.Literal key
            && key.fallback().equals(Types.STR)
        ? Optional.of(key.value())
        : Optional.empty();
  }
}
