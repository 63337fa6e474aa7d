package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes a TypedDict of a dict, or of {@code **kwargs}, that is read through constant keys only. */
final class ReadRecords implements PlaceRule {
  private static final Set<String> BY_KEY =
      Set.of("__getitem__", "__setitem__", "__contains__", "get", "pop", "setdefault");

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Type dict = Gaps.withoutNone(type);
    List<Need.Invocation> calls = place.needs(Need.Invocation.class);
    boolean isKeyed =
        Classes.isBuiltin(dict, "dict")
            && !calls.isEmpty()
            && calls.stream().allMatch(call -> keyOf(call).isPresent())
            && place.uses().stream()
                .allMatch(use -> use.need() instanceof Need.Invocation || !Demands.isDemanding(use))
            && !place.escapes();
    boolean hasOtherKeys =
        !(dict instanceof Type.TypedDict)
            && place.evidence().valuesOf(place.probe()).stream()
                .anyMatch(
                    seen ->
                        seen instanceof Type.Instance plain
                            && !(plain.argument(0) instanceof Type.Never));
    if (!isKeyed || hasOtherKeys) {
      return Optional.empty();
    }
    Map<String, Type.TypedDict.Field> fields = new LinkedHashMap<>();
    calls.forEach(
        call ->
            fields.computeIfAbsent(
                keyOf(call).orElseThrow(), key -> field(key, dict, calls, place)));
    if (dict instanceof Type.TypedDict seen) {
      seen.fields()
          .forEach(
              field ->
                  fields.putIfAbsent(
                      field.name(), new Type.TypedDict.Field(field.name(), field.type(), false)));
    }
    Type record = new Type.TypedDict(place.nameHint(), List.copyOf(fields.values()));
    return Revision.of(
        Gaps.keepingNone(type, record), "typed-dict", "it is read through constant keys only");
  }

  private Type.TypedDict.Field field(
      String key, Type dict, List<Need.Invocation> all, Place place) {
    List<Need.Invocation> calls =
        all.stream().filter(call -> keyOf(call).orElseThrow().equals(key)).toList();
    List<Type> types = new ArrayList<>();
    if (dict instanceof Type.TypedDict) {
      types.add(place.algebra().parts().at(dict, Step.field(key)));
    }
    boolean wasAlwaysThere =
        place.evidence().valuesOf(place.probe()).stream()
            .flatMap(seen -> Gaps.informative(seen).stream())
            .allMatch(
                seen ->
                    seen instanceof Type.TypedDict known
                        && known.fields().stream()
                            .anyMatch(field -> field.name().equals(key) && field.required()));
    for (Need.Invocation call : calls) {
      call.arguments().stream()
          .skip(1)
          .map(one -> Gaps.withoutNone(place.resolve(one.type())))
          .forEach(types::add);
    }
    boolean isRequired = wasAlwaysThere && calls.stream().allMatch(ReadRecords::failsWithoutKey);
    Type value = place.algebra().join(types);
    Place inner = new Place(place.evidence(), place.probe().child(Step.field(key)), Bindings.NONE);
    Type nested =
        value instanceof Type.TypedDict
            ? apply(value, inner).map(Revision::type).orElse(value)
            : value;
    return new Type.TypedDict.Field(key, nested, isRequired);
  }

  private static boolean failsWithoutKey(Need.Invocation call) {
    return call.method().equals("__getitem__")
        || call.method().equals("__setitem__")
        || (call.method().equals("pop") && call.arguments().size() == 1);
  }

  private static Optional<String> keyOf(Need.Invocation call) {
    return BY_KEY.contains(call.method())
            && !call.arguments().isEmpty()
            && call.arguments().get(0).type() instanceof Type.Literal key
            && key.fallback().equals(Types.STR)
        ? Optional.of(key.value())
        : Optional.empty();
  }
}
