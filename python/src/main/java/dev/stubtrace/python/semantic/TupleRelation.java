package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Assignability to a tuple that has a type for each position. */
final class TupleRelation {
  private final Relation relation;

  TupleRelation(Relation relation) {
    this.relation = relation;
  }

  boolean assign(Type source, Type.Tuple target) {
    Optional<Type.Tuple> shape = relation.views.tuple(source);
    if (shape.isPresent()) {
      return items(shape.get().items(), target.items());
    }
    Type.Instance instance = relation.views.nominal(source);
    Optional<ClassInfo> info = relation.program.classInfo(instance.name());
    Optional<Type.Instance> variadic =
        info.flatMap(one -> one.asAncestor(instance, QualifiedName.builtin("tuple")));
    if (variadic.isEmpty()
        ? info.map(ClassInfo::hasUnknownAncestor).orElse(true)
        : variadic.get().argument(0).isDynamic()) {
      return relation.assign(Types.UNKNOWN, target);
    }
    return variadic.isPresent()
        && items(List.of(new Type.Unpacked(variadic.get())), target.items());
  }

  private boolean items(List<Type> source, List<Type> target) {
    int open = 0;
    while (open < target.size() && !(target.get(open) instanceof Type.Unpacked)) {
      open++;
    }
    if (open == target.size()) {
      return source.size() == target.size() && pairwise(source, target);
    }
    int end = source.size() - (target.size() - open - 1);
    return end >= open
        && pairwise(source.subList(0, open), target.subList(0, open))
        && pairwise(source.subList(end, source.size()), target.subList(open + 1, target.size()))
        && middle(source.subList(open, end), ((Type.Unpacked) target.get(open)).packed());
  }

  private boolean middle(List<Type> source, Type packed) {
    boolean isOnePart = source.size() == 1 && source.get(0) instanceof Type.Unpacked;
    return relation.assign(
        isOnePart ? ((Type.Unpacked) source.get(0)).packed() : Types.tuple(source), packed);
  }

  private boolean pairwise(List<Type> source, List<Type> target) {
    return IntStream.range(0, source.size())
        .allMatch(
            i ->
                !(source.get(i) instanceof Type.Unpacked)
                    && relation.assign(source.get(i), target.get(i)));
  }
}
