package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/**
 * What a method overrides outside the project: in typeshed, in another library's stubs or in Java.
 */
public final class LibraryOverrides {
  private static final QualifiedName JAVA_OBJECT = new QualifiedName("java.lang", "Object");

  private LibraryOverrides() {}

  /** Empty unless the nearest class that has the member is outside the project. */
  public static Optional<ClassInfo> baseOf(Routine override, Codebase codebase) {
    return override
        .owner()
        .filter(owner -> Overrides.mustFitBase(override) && !override.header().isAccessor())
        .flatMap(
            owner ->
                owner.mro().stream()
                    .skip(1)
                    .filter(one -> one.ownMember(override.name()).isPresent())
                    .findFirst())
        .filter(base -> !codebase.holds(base.name()));
  }

  /**
   * Java calls one Python function for all its overloads, so each that has its number of parameters
   * counts.
   */
  static List<Type> javaTypesOf(Slot.OfParameter slot, Codebase codebase) {
    Routine override = slot.routine();
    Program program = codebase.program();
    return baseOf(override, codebase).stream()
        .filter(base -> base.derivesFrom(JAVA_OBJECT) && !override.isVariadic(slot.position()))
        .flatMap(
            base -> program.viewAs(override.owner().orElseThrow().selfType(), base.name()).stream())
        .flatMap(base -> program.member(base, override.name()).stream())
        .flatMap(member -> member.type().signatures().stream())
        .filter(
            overload -> overload.fixedParameters().size() <= override.argumentPositions().size())
        .flatMap(
            overload ->
                Overrides.counterpart(slot, overload, 0).stream()
                    .map(position -> overload.parameters().get(position).type()))
        .filter(type -> type.variables().isEmpty())
        .toList();
  }
}
