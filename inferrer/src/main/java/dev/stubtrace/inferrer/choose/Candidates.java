package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.Type;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The types that one annotation could have.
 *
 * @param plain the plain type, to fall back on
 * @param isMereSample whether the types only list what came, with no rule to say what else may
 * @param fitting those that pass the check, the preferred one first. They are made as they are
 *     asked for
 */
record Candidates(Slot slot, Inferred plain, boolean isMereSample, Stream<Inferred> fitting) {
  /** With the plain type last, and no type twice. */
  Stream<Inferred> all() {
    Set<Type> seen = new HashSet<>();
    return Stream.concat(fitting, Stream.of(plain)).filter(one -> seen.add(one.type()));
  }
}
