package dev.stubtrace.checker.trace;

import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;

/** Judges single recorded values against the types of a checked program. */
public final class RecordedValues {
  private final RecordedClasses classes;
  private final Membership membership;

  public RecordedValues(Program program, boolean python2) {
    classes = new RecordedClasses(program);
    membership = new Membership(program, classes, python2, new VariableSolution(List.of()));
  }

  /** Whether the value may belong to the type, as far as the trace shows. */
  public boolean allows(Type type, Shape value) {
    return membership.test(value, type) != Verdict.NO;
  }

  /** Whether a class of the value has a {@code __get__}. */
  public boolean isDescriptor(Shape value) {
    return value.instanceClass().stream()
        .flatMap(type -> classes.lineage(type).stream())
        .anyMatch(info -> info.ownMember("__get__").isPresent());
  }

  public static String describe(Shape value) {
    return ShapeText.of(value);
  }
}
