package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Offers the TypedDict of the project that a dict with known keys is an instance of. */
public final class DeclaredRecords implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    String why = "the project has a TypedDict with these keys";
    return bounds.kinds(one -> one instanceof Type.Keyed && !bounds.probe().isStarred()).stream()
        .map(dict -> bounds.replacing(dict, named(dict, bounds.evidence()), "project-type", why))
        .filter(one -> !one.replaced().contains(one.type()))
        .toList();
  }

  /** The type as it is, unless just one TypedDict has all its keys and takes their values. */
  private static Type named(Type type, Evidence evidence) {
    if (!(type instanceof Type.Keyed dict) || dict.fields().isEmpty()) {
      return type;
    }
    List<ClassInfo> fitting =
        evidence.codebase().typedDicts().stream()
            .filter(info -> fits(dict, info.fields(info.selfType()), evidence))
            .toList();
    return fitting.size() == 1 ? fitting.get(0).selfType() : type;
  }

  private static boolean fits(Type.Keyed dict, List<Field> declared, Evidence evidence) {
    Map<String, Type> values = new HashMap<>();
    dict.fields().forEach(field -> values.put(field.name(), Probe.erase(field.type())));
    for (Field field : declared) {
      Type value = values.remove(field.name());
      if (value == null ? !field.isOptional() : !mayHold(field.type(), value, evidence)) {
        return false;
      }
    }
    return values.isEmpty();
  }

  /** Containers are not looked into: a display would take the type that is expected of it. */
  private static boolean mayHold(Type declared, Type value, Evidence evidence) {
    return value.alternatives().stream()
        .allMatch(
            one -> !one.children().isEmpty() || evidence.program().isAssignable(one, declared));
  }
}
