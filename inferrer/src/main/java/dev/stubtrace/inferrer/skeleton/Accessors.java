package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Methods that the source does not spell out: generated ones, and accessors of properties. */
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

  /** A method of an instance. The parameters are those that follow {@code self}. */
  public static Definition method(String name, List<Header.Slot> parameters, Annotation result) {
    return Definition.Function.of(name, List.of(), header(parameters, result));
  }

  public static Header header(List<Header.Slot> parameters, Annotation result) {
    List<Header.Slot> slots = new ArrayList<>(parameters);
    slots.add(0, Header.Slot.receiver("self"));
    return new Header(slots, result);
  }

  /**
   * A parameter of a function that a library generated, of whose default the run shows no value.
   */
  public static Header.Slot generated(Shape.Parameter parameter, Annotation annotation) {
    Term value = parameter.hasDefault() ? Term.ellipsis() : null;
    return new Header.Slot(parameter.name(), parameter.kind(), annotation, value);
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
    Header.Slot name = Header.Slot.of("name", Annotation.defined(Types.STR));
    Header.Slot value = Header.Slot.of("value", Annotation.defined(Types.ANY));
    return method("__setattr__", List.of(name, value), NOTHING);
  }

  static Header getter(Annotation value) {
    return header(List.of(), value);
  }

  static Header setter(Annotation value) {
    return header(List.of(Header.Slot.of("value", value)), NOTHING);
  }
}
