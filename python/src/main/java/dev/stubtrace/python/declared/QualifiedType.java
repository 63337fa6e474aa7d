package dev.stubtrace.python.declared;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * The annotation of a variable.
 *
 * @param type Unknown for a qualifier without a type, as in {@code X: Final = 1}
 */
public record QualifiedType(Type type, Set<SpecialForm> qualifiers) {
  public static final QualifiedType ABSENT = new QualifiedType(Types.UNKNOWN, Set.of());

  public boolean has(SpecialForm qualifier) {
    return qualifiers.contains(qualifier);
  }

  QualifiedType with(SpecialForm qualifier) {
    Set<SpecialForm> all = EnumSet.of(qualifier);
    all.addAll(qualifiers);
    return new QualifiedType(type, Collections.unmodifiableSet(all));
  }
}
