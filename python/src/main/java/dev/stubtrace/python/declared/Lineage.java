package dev.stubtrace.python.declared;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A class's ancestors.
 *
 * @param mro the method resolution order, which starts with the class itself
 * @param ancestors each of them with its arguments, in terms of the class's own parameters
 * @param defect why Python would refuse the bases
 */
record Lineage(
    List<ClassInfo> mro,
    Map<QualifiedName, Type.Instance> ancestors,
    boolean hasUnknown,
    Optional<ClassInfo.Defect> defect) {
  static Lineage of(ClassInfo info) {
    List<List<ClassInfo>> orders = new ArrayList<>();
    List<ClassInfo> direct = new ArrayList<>();
    Map<QualifiedName, Type.Instance> ancestors =
        new HashMap<>(Map.of(info.name(), info.selfType()));
    boolean hasUnknown = info.header().hasUnknownBase();
    for (Type.Instance base : info.bases()) {
      ClassInfo parent = info.declarations().classInfo(base.name()).orElse(null);
      hasUnknown |= parent == null || parent.hasUnknownAncestor();
      if (parent != null && !direct.contains(parent)) {
        direct.add(parent);
        orders.add(new ArrayList<>(parent.mro()));
        Map<Type.Variable, Type> bindings = parent.bindings(base);
        parent
            .lineage()
            .ancestors
            .forEach(
                (name, ancestor) ->
                    ancestors.merge(
                        name, (Type.Instance) ancestor.substitute(bindings), Lineage::moreKnown));
      }
    }
    if (info.isNamedTuple() && !info.ownFields().isEmpty()) {
      // The base is a tuple of Any, which the fields make precise.
      Type item = Types.union(info.ownFields().stream().map(Field::type).toList());
      ancestors.replaceAll(
          (name, ancestor) ->
              (Type.Instance)
                  ancestor.map(argument -> argument instanceof Type.Any ? item : argument));
    }
    orders.add(direct);
    List<ClassInfo> mro = new ArrayList<>(List.of(info));
    boolean consistent = merge(orders, mro);
    return new Lineage(
        List.copyOf(mro),
        ancestors,
        hasUnknown,
        consistent ? Optional.empty() : Optional.of(ClassInfo.Defect.NO_CONSISTENT_ORDER));
  }

  /** For a class that is its own ancestor. */
  static Lineage circular(ClassInfo info) {
    List<ClassInfo> mro =
        Stream.concat(Stream.of(info), info.declarations().classInfo(Types.OBJECT.name()).stream())
            .distinct()
            .toList();
    Map<QualifiedName, Type.Instance> ancestors = new HashMap<>();
    mro.forEach(one -> ancestors.put(one.name(), one.selfType()));
    return new Lineage(mro, ancestors, true, Optional.of(ClassInfo.Defect.CIRCULAR_BASES));
  }

  private static Type.Instance moreKnown(Type.Instance first, Type.Instance second) {
    return first.contains(Type.Unknown.class::isInstance) && !second.contains(Type::isDynamic)
        ? second
        : first;
  }

  /** C3 linearization. Where that fails, it goes on with the leftmost class and returns false. */
  private static boolean merge(List<List<ClassInfo>> orders, List<ClassInfo> mro) {
    boolean consistent = true;
    orders.removeIf(List::isEmpty);
    while (!orders.isEmpty()) {
      Optional<ClassInfo> free =
          orders.stream()
              .map(order -> order.get(0))
              .filter(head -> orders.stream().noneMatch(order -> order.indexOf(head) > 0))
              .findFirst();
      consistent &= free.isPresent();
      ClassInfo next = free.orElse(orders.get(0).get(0));
      mro.add(next);
      orders.forEach(order -> order.remove(next));
      orders.removeIf(List::isEmpty);
    }
    return consistent;
  }
}
