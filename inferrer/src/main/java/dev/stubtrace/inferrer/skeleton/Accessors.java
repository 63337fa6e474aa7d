package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.finding.Basis;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Methods that the source does not spell out, above all the accessors of properties. */
final class Accessors {
  static final Annotation NOTHING =
      Annotation.of(new Inferred(Types.NONE, Basis.SOURCE, List.of()));

  private Accessors() {}

  static Definition of(String name, Term decorator, Header header) {
    return new Definition.Function(
        name, null, List.of(decorator), false, List.of(), List.of(header));
  }

  /** The header of a method of which nothing is known but its receiver, if it has one. */
  static Header takingAnything(@Nullable String receiver) {
    List<Header.Slot> slots = new ArrayList<>();
    if (receiver != null) {
      slots.add(slot(receiver, null));
    }
    slots.add(new Header.Slot("args", ParameterNode.Kind.VAR_POSITIONAL, Annotation.UNKNOWN, null));
    slots.add(new Header.Slot("kwargs", ParameterNode.Kind.VAR_KEYWORD, Annotation.UNKNOWN, null));
    return new Header(slots, Annotation.UNKNOWN);
  }

  static Header getter(Annotation value) {
    return new Header(List.of(slot("self", null)), value);
  }

  static Header setter(Annotation value) {
    return new Header(List.of(slot("self", null), slot("value", value)), NOTHING);
  }

  private static Header.Slot slot(String name, @Nullable Annotation annotation) {
    return new Header.Slot(name, ParameterNode.Kind.POSITIONAL_OR_KEYWORD, annotation, null);
  }
}
