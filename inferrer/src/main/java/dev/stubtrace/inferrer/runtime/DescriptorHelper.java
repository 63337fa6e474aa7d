package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/**
 * The generic descriptor that a stub declares for its fields. Few libraries give theirs the type of
 * the value, and some put another descriptor into the class than the source shows.
 */
final class DescriptorHelper {
  private DescriptorHelper() {}

  static Type of(Type onClass, Type onInstance, Type assignable, HelperClasses helpers) {
    boolean converts = !assignable.equals(onInstance);
    String hint = converts ? "ConvertingField" : "Field";
    QualifiedName name = helpers.declare(hint, hint, helper -> define(helper, converts));
    return converts
        ? Types.instance(name, onInstance, onClass, assignable)
        : Types.instance(name, onInstance, onClass);
  }

  private static Definition.ClassDef define(QualifiedName name, boolean converts) {
    List<Type.Variable> parameters =
        Stream.of("Value", "OnClass", "Assigned")
            .limit(converts ? 3 : 2)
            .map(
                hint -> new Type.Variable(hint + "T", name.toString(), Type.Variable.Kind.TYPE_VAR))
            .toList();
    Header.Slot owner =
        slot("owner", Types.optional(new Type.ClassObject(Types.ANY))).withDefault(Term.none());
    Header.Slot instance = slot("instance", Types.OBJECT);
    Header.Slot value = slot("value", parameters.get(converts ? 2 : 0));
    Definition get =
        Definition.Function.of(
            "__get__",
            List.of(),
            header(parameters.get(1), slot("instance", Types.NONE), owner),
            header(parameters.get(0), instance, owner));
    Definition set = Accessors.method("__set__", List.of(instance, value), Accessors.NOTHING);
    return Definition.ClassDef.of(name.qualname(), List.of(), List.of(get, set))
        .withBases(parameters, List.of());
  }

  private static Header header(Type result, Header.Slot first, Header.Slot second) {
    return Accessors.header(List.of(first, second), Annotation.defined(result));
  }

  private static Header.Slot slot(String name, Type type) {
    return Header.Slot.of(name, Annotation.defined(type));
  }
}
