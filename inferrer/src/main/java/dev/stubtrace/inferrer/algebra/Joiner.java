package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Finds one type for values of many types: unions, the numeric tower, empty containers absorbed,
 * and fixed or variadic tuples. Probes and Unknown stay as alternatives of their own.
 */
public final class Joiner {
  /** In a longer union, sibling classes give way to their base. */
  private static final int MOST_SIBLINGS = 12;

  private static final List<Type> TOWER = List.of(Types.INT, Types.FLOAT, Types.COMPLEX);

  private final Program program;
  private final ClassHierarchy classes;
  private final SharedBases sharedBases;
  private final BoundedCache<Question, LimitLog.Logged<Type>> joins = new BoundedCache<>();

  Joiner(Program program, ClassHierarchy classes, SharedBases sharedBases) {
    this.program = program;
    this.classes = classes;
    this.sharedBases = sharedBases;
  }

  public Type join(Collection<? extends Type> types) {
    Type union = Types.union(types);
    return isJoined(union)
        ? union
        : joins
            .get(new Question("join", union), () -> LimitLog.during(() -> join(List.of(union), 0)))
            .reuse();
  }

  private Type join(Collection<? extends Type> types, int depth) {
    Type union = types.size() == 1 ? types.iterator().next() : Types.union(types);
    if (isJoined(union)) {
      return union;
    }
    if (Limit.TYPE_DEPTH.isExceededBy(depth)) {
      return Types.UNKNOWN;
    }
    List<Type> merged = new ArrayList<>();
    int opaque = 0;
    for (List<Type> group : groupsIn(withFewProbes(withoutAliases(union)))) {
      Type one = merge(group, parts -> join(parts, depth + 1));
      if (!(one instanceof Type.Opaque) || !Limit.OPAQUE_IN_UNION.isExceededBy(++opaque)) {
        merged.add(one);
      }
    }
    Type joined = Types.union(merged);
    return merged.size() > MOST_SIBLINGS ? shortened(joined) : joined;
  }

  /** Most joins are of one type without any union in it, which is its own answer. */
  private static boolean isJoined(Type type) {
    if (type instanceof Type.Instance instance) {
      for (int i = 0; i < instance.arguments().size(); i++) {
        if (!isJoined(instance.arguments().get(i))) {
          return false;
        }
      }
      return !type.equals(Types.LITERAL_STRING);
    }
    return type instanceof Type.Symbolic
        || type instanceof Type.Variable
        || type instanceof Type.None
        || type instanceof Type.Never
        || type.isDynamic();
  }

  /** An alias that stands alone keeps its name. */
  private Type withoutAliases(Type union) {
    return PartialTypes.isMixed(union)
        ? PartialTypes.mapAlternatives(
            union, one -> one instanceof Type.Alias ? expanded(one) : one)
        : union;
  }

  /** In typeshed's {@code str | MaybeNone}, Any says only that it does not know. */
  private Type expanded(Type alias) {
    return PartialTypes.mapAlternatives(
        program.expand(alias), one -> one.isDynamic() ? Types.UNKNOWN : one);
  }

  private static Type withFewProbes(Type union) {
    int probes = 0;
    for (Type one : union.alternatives()) {
      probes += Probe.isProbe(one) ? 1 : 0;
    }
    return Limit.PROBES_IN_UNION.isExceededBy(probes) ? Probe.erase(union) : union;
  }

  private Collection<List<Type>> groupsIn(Type union) {
    Map<Object, List<Type>> groups = new LinkedHashMap<>();
    for (Type one : union.alternatives()) {
      Type widened = one instanceof Type.Tuple ? one : Types.widenLiterals(one);
      groups.computeIfAbsent(groupOf(widened), key -> new ArrayList<>()).add(widened);
    }
    if (groups.size() > 1) {
      absorbSubclasses(groups);
      absorbNumbers(groups);
    }
    return groups.values();
  }

  /** Alternatives with the same key become one. */
  private static Object groupOf(Type type) {
    if (type instanceof Type.Symbolic probe) {
      return probe.label();
    } else if (type instanceof Type.Callable) {
      return Type.Callable.class;
    } else if (type instanceof Type.ClassObject) {
      return Type.ClassObject.class;
    } else if (type instanceof Type.Self) {
      return type;
    }
    return ClassHierarchy.classOf(type).<Object>map(name -> name).orElse(type);
  }

  private void absorbSubclasses(Map<Object, List<Type>> groups) {
    for (Object key : List.copyOf(groups.keySet())) {
      List<Type> group = Objects.requireNonNull(groups.get(key));
      for (ClassInfo base : classes.infoOf(group.get(0)).map(ClassInfo::mro).orElse(List.of())) {
        List<Type> absorbing = base.name().equals(key) ? null : groups.get(base.name());
        if (absorbing != null && absorbs(absorbing, group.get(0), base)) {
          group.forEach(one -> classes.asAncestor(one, base.name()).ifPresent(absorbing::add));
          groups.remove(key);
          break;
        }
      }
    }
  }

  /** A named tuple or a string beside a collection is a choice, and not one more collection. */
  private static boolean absorbs(List<Type> absorbing, Type subclass, ClassInfo base) {
    return absorbing.stream().noneMatch(Type.Tuple.class::isInstance)
        && !((subclass.equals(Types.STR) || subclass.equals(Types.BYTES))
            && base.name().module().equals("typing"));
  }

  private void absorbNumbers(Map<Object, List<Type>> groups) {
    for (int rung = TOWER.size() - 1; rung > 0; rung--) {
      if (groups.containsKey(groupOf(TOWER.get(rung)))) {
        for (Type lower : TOWER.subList(0, rung)) {
          groups.values().removeIf(group -> isNumber(group.get(0), lower));
        }
      }
    }
  }

  private boolean isNumber(Type type, Type kind) {
    return type instanceof Type.Instance && classes.isInstance(type, kind);
  }

  private Type merge(List<Type> group, Function<List<Type>, Type> joinParts) {
    Type first = group.get(0);
    if (Probe.isProbe(first)) {
      return group.size() == 1
          ? first
          : ((Type.Symbolic) first)
              .withBound(joinParts.apply(group.stream().map(Probe::boundOf).toList()));
    } else if (first instanceof Type.ClassObject) {
      List<Type> instances = group.stream().map(one -> one.children().get(0)).toList();
      return Types.classObject(joinParts.apply(instances));
    }
    return new PartwiseJoin(joinParts).merge(group);
  }

  /** What no shared base makes short is as good as unknown. */
  private Type shortened(Type union) {
    Type shared = sharedBases.collapse(union);
    return Limit.UNION_SIZE.isExceededBy(shared.alternatives().size())
        ? PartialTypes.keepingNone(union, Types.UNKNOWN)
        : shared;
  }
}
