package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells whether the values seen at some place had different types. */
record Variation(Algebra algebra) {
  /** The classes of a value. None and the unknown do not count. */
  Set<Type> kindsOf(Type type) {
    return PartialTypes.informative(type).stream()
        .map(ClassHierarchy::bare)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean varies(Collection<Type> values) {
    Set<Set<Type>> kinds =
        values.stream()
            .map(this::kindsOf)
            .filter(one -> !one.isEmpty())
            .collect(Collectors.toSet());
    Type joined = PartialTypes.withoutNone(algebra.join(values));
    boolean areNumbers =
        joined.equals(Types.FLOAT) || joined.equals(Types.INT) || joined.equals(Types.COMPLEX);
    return kinds.size() > 1 && !areNumbers;
  }

  /** Whether two values of one call could be of one type variable. */
  boolean agree(Type one, Type other) {
    Set<Type> kinds = kindsOf(one);
    Set<Type> otherKinds = kindsOf(other);
    return kinds.isEmpty()
        || otherKinds.isEmpty()
        || kinds.containsAll(otherKinds)
        || otherKinds.containsAll(kinds)
        || kindsOf(algebra.join(one, other)).size() == 1;
  }
}
