package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Merges types that have one class, or that are all callables, part by part. */
final class SameClass {
  private static final int MAX_TUPLE_FORMS = 2;

  private final Function<List<Type>, Type> join;

  SameClass(Function<List<Type>, Type> join) {
    this.join = join;
  }

  Type merge(List<Type> group) {
    Type first = group.get(0);
    if (first instanceof Type.Callable) {
      return callables(group);
    } else if (first instanceof Type.Self || Classes.classOf(first).isEmpty()) {
      return first;
    } else if (group.stream().anyMatch(Type.TypedDict.class::isInstance)) {
      return records(group);
    } else if (group.stream().allMatch(SameClass::isFixedTuple)) {
      return tuples(group.stream().map(Type.Tuple.class::cast).toList());
    }
    return instances(group);
  }

  private static boolean isFixedTuple(Type type) {
    return type instanceof Type.Tuple tuple && tuple.isFixed() && !tuple.items().isEmpty();
  }

  private Type instances(List<Type> group) {
    List<Type.Instance> all = group.stream().flatMap(one -> Classes.nominal(one).stream()).toList();
    int count = all.stream().mapToInt(one -> one.arguments().size()).max().orElse(0);
    return new Type.Instance(
        all.get(0).name(),
        columns(count, index -> all.stream().map(one -> one.argument(index)).toList()));
  }

  /** Tuples of one length are a record. Several lengths are a sequence, unless the items differ. */
  private Type tuples(List<Type.Tuple> all) {
    Map<Integer, List<Type.Tuple>> byLength =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    tuple -> tuple.items().size(), TreeMap::new, Collectors.toList()));
    List<Type> forms = new ArrayList<>();
    byLength.forEach(
        (length, same) ->
            forms.add(
                Types.tuple(
                    columns(length, i -> same.stream().map(one -> one.items().get(i)).toList()))));
    if (forms.size() == 1) {
      return forms.get(0);
    }
    Type sequence = instances(forms);
    boolean itemsDiffer = Gaps.informative(Probe.erase(sequence.children().get(0))).size() > 1;
    return itemsDiffer && forms.size() <= MAX_TUPLE_FORMS ? Types.union(forms) : sequence;
  }

  /**
   * A key that some dict lacks is optional. One dict with other keys makes them all plain dicts.
   */
  private Type records(List<Type> group) {
    Map<String, List<Type.TypedDict.Field>> byKey = new LinkedHashMap<>();
    for (Type one : group) {
      if (one instanceof Type.TypedDict dict) {
        dict.fields()
            .forEach(
                field -> byKey.computeIfAbsent(field.name(), k -> new ArrayList<>()).add(field));
      } else if (!one.children().stream().allMatch(Type.Never.class::isInstance)) {
        return instances(group);
      }
    }
    List<Type.TypedDict.Field> fields = new ArrayList<>();
    byKey.forEach(
        (key, same) ->
            fields.add(
                new Type.TypedDict.Field(
                    key,
                    join.apply(same.stream().map(Type.TypedDict.Field::type).toList()),
                    same.size() == group.size()
                        && same.stream().allMatch(Type.TypedDict.Field::required))));
    List<String> hints =
        group.stream()
            .filter(Type.TypedDict.class::isInstance)
            .map(one -> ((Type.TypedDict) one).nameHint())
            .distinct()
            .toList();
    return new Type.TypedDict(hints.size() == 1 ? hints.get(0) : Records.SEEN, fields);
  }

  private Type callables(List<Type> group) {
    List<Signature> all = group.stream().flatMap(one -> one.signatures().stream()).toList();
    Signature first = all.get(0);
    Type result = join.apply(all.stream().map(Signature::result).toList());
    if (all.stream().allMatch(one -> one.parameters().equals(first.parameters()))) {
      return new Type.Callable(first.withResult(result));
    }
    int count = first.parameters().size();
    boolean haveSameForm =
        all.stream()
            .allMatch(
                one ->
                    one.parameters().size() == count
                        && one.parameters().stream()
                            .allMatch(
                                each ->
                                    each.isPositional()
                                        && each.isRequired()
                                        && !Probe.isProbe(each.type())));
    return new Type.Callable(
        haveSameForm
            ? Signature.positional(
                columns(
                    count, i -> all.stream().map(one -> one.parameters().get(i).type()).toList()),
                result)
            : Signature.gradual(result));
  }

  private List<Type> columns(int count, Function<Integer, List<Type>> column) {
    return IntStream.range(0, count).mapToObj(i -> join.apply(column.apply(i))).toList();
  }
}
