package dev.stubtrace.inferrer.skeleton;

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
public final class Accessors {
  public static final Annotation NOTHING = Annotation.defined(Types.NONE);

  private Accessors() {}

  public static Definition readOnly(String name, Annotation value) {
    return of(name, Decorators.PROPERTY, getter(value));
  }

  public static boolean isGetter(Definition.Function function) {
    return function.decorators().contains(Decorators.PROPERTY)
        || function.decorators().contains(Decorators.CACHED_PROPERTY);
  }

  static Definition of(String name, Term decorator, Header header) {
    return Definition.Function.of(name, List.of(decorator), header);
  }

  /** The header of a method of which nothing is known but its receiver, if it has one. */
  static Header takingAnything(@Nullable String receiver) {
    List<Header.Slot> slots = new ArrayList<>();
    if (receiver != null) {
      slots.add(Header.Slot.receiver(receiver));
    }
    slots.add(new Header.Slot("args", ParameterNode.Kind.VAR_POSITIONAL, Annotation.UNKNOWN, null));
    slots.add(new Header.Slot("kwargs", ParameterNode.Kind.VAR_KEYWORD, Annotation.UNKNOWN, null));
    return new Header(slots, Annotation.UNKNOWN);
  }

  static Definition ofAnyAttribute() {
    Header.Slot name =
        new Header.Slot(
            "name", ParameterNode.Kind.POSITIONAL_OR_KEYWORD, Annotation.defined(Types.STR), null);
    List<Header.Slot> slots = new ArrayList<>(setter(Annotation.defined(Types.ANY)).parameters());
    slots.add(1, name);
    return Definition.Function.of("__setattr__", List.of(), new Header(slots, NOTHING));
  }

  static Header getter(Annotation value) {
    return new Header(List.of(Header.Slot.receiver("self")), value);
  }

  static Header setter(Annotation value) {
    return new Header(
        List.of(
            Header.Slot.receiver("self"),
            new Header.Slot("value", ParameterNode.Kind.POSITIONAL_OR_KEYWORD, value, null)),
        NOTHING);
  }
}
