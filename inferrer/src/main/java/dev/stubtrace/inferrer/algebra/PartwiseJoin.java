package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Merges types that have one class, or that are all callables, part by part. */
record PartwiseJoin(Function<List<Type>, Type> join) {
  private static final int MAX_TUPLE_FORMS = 2;

  Type merge(List<Type> group) {
    Type first = group.get(0);
    if (first instanceof Type.Callable) {
      return callables(group);
    } else if ((group.size() == 1 && first instanceof Type.Instance && first.children().isEmpty())
        || first instanceof Type.Self
        || ClassHierarchy.classOf(first).isEmpty()) {
      return first;
    } else if (group.stream().anyMatch(Type.Keyed.class::isInstance)) {
      return records(group);
    } else if (group.stream().allMatch(PartwiseJoin::isFixedTuple)) {
      return tuples(group.stream().map(Type.Tuple.class::cast).toList());
    }
    return instances(group);
  }

  private static boolean isFixedTuple(Type type) {
    return type instanceof Type.Tuple tuple && tuple.isFixed() && !tuple.items().isEmpty();
  }

  private Type instances(List<Type> group) {
    List<Type.Instance> all = new ArrayList<>(group.size());
    int count = 0;
    for (Type one : group) {
      Type.Instance instance = ClassHierarchy.nominal(one).orElseThrow();
      all.add(instance);
      count = Math.max(count, instance.arguments().size());
    }
    return count == 0
        ? all.get(0)
        : new Type.Instance(all.get(0).name(), columns(all, count, Type.Instance::argument));
  }

  /** Tuples of one length are a record. Several lengths are a sequence, unless the items differ. */
  private Type tuples(List<Type.Tuple> all) {

    Map<Integer, List<Type.Tuple>> byLength = new TreeMap<>();
    for (Type.Tuple tuple : all) {
      byLength.computeIfAbsent(tuple.items().size(), length -> new ArrayList<>()).add(tuple);
    }
    List<Type> forms = new ArrayList<>();
    byLength.forEach(
        (length, same) ->
            forms.add(Types.tuple(columns(same, length, (one, i) -> one.items().get(i)))));
    if (forms.size() == 1) {
      return forms.get(0);
    }
    Type sequence = instances(forms);
    boolean itemsDiffer = PartialTypes.isMixed(Probe.erase(sequence.children().get(0)));
    return itemsDiffer && forms.size() <= MAX_TUPLE_FORMS ? Types.union(forms) : sequence;
  }

  /**
   * A key that some dict lacks is optional. One dict with other keys makes them all plain dicts.
   */
  private Type records(List<Type> group) {
    Map<String, List<Type.Keyed.Field>> byKey = new LinkedHashMap<>();
    Set<Type.Keyed> kinds = new HashSet<>();
    for (Type one : group) {
      if (one instanceof Type.Keyed dict) {
        kinds.add(dict.withFields(List.of()));
        for (Type.Keyed.Field field : dict.fields()) {
          byKey.computeIfAbsent(field.name(), key -> new ArrayList<>()).add(field);
        }
      } else if (!one.children().stream().allMatch(Type.Never.class::isInstance)) {
        return instances(group);
      }
    }
    List<Type.Keyed.Field> fields =
        byKey.values().stream().map(same -> field(same, group.size())).toList();
    return kinds.size() == 1
        ? kinds.iterator().next().withFields(fields)
        : new Type.KnownKeys(Type.KnownKeys.Source.SEEN, fields);
  }

  private Type.Keyed.Field field(List<Type.Keyed.Field> same, int dicts) {
    Type value = join.apply(same.stream().map(Type.Keyed.Field::type).toList());
    boolean isRequired = same.size() == dicts && same.stream().allMatch(Type.Keyed.Field::required);
    return new Type.Keyed.Field(same.get(0).name(), value, isRequired);
  }

  private Type callables(List<Type> group) {
    List<Signature> all = group.stream().flatMap(one -> one.signatures().stream()).toList();
    Signature first = all.get(0);
    Type result = join.apply(all.stream().map(Signature::result).toList());
    if (all.stream().allMatch(one -> one.parameters().equals(first.parameters()))) {
      return new Type.Callable(first.withResult(result));
    }
    int count = first.parameters().size();
    if (!all.stream().allMatch(one -> takesPlainValues(one, count))) {
      return new Type.Callable(Signature.gradual(result));
    }
    List<Type> parameters = columns(all, count, (one, i) -> one.parameters().get(i).type());
    return new Type.Callable(Signature.positional(parameters, result));
  }

  private static boolean takesPlainValues(Signature signature, int count) {
    return signature.parameters().size() == count
        && signature.parameters().stream()
            .allMatch(one -> one.isPositional() && one.isRequired() && !Probe.isProbe(one.type()));
  }

  /** Joins the first cells of all rows, then their second cells, and so on. */
  private <R> List<Type> columns(List<R> rows, int count, BiFunction<R, Integer, Type> cell) {
    List<Type> joined = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      List<Type> column = new ArrayList<>(rows.size());
      for (R row : rows) {
        column.add(cell.apply(row, i));
      }
      joined.add(join.apply(column));
    }
    return joined;
  }
}
