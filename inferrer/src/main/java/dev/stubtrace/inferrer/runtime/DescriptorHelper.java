package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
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
        new Header.Slot(
            "owner",
            Kind.POSITIONAL_OR_KEYWORD,
            Annotation.defined(Types.optional(new Type.ClassObject(Types.ANY))),
            Term.none());
    Definition get =
        Definition.Function.of(
            "__get__",
            List.of(),
            header(parameters.get(1), slot("instance", Types.NONE), owner),
            header(parameters.get(0), slot("instance", Types.OBJECT), owner));
    Definition set =
        Definition.Function.of(
            "__set__",
            List.of(),
            header(
                Types.NONE,
                slot("instance", Types.OBJECT),
                slot("value", parameters.get(converts ? 2 : 0))));
    return Definition.ClassDef.of(name.qualname(), List.of(), List.of(get, set))
        .withBases(parameters, List.of());
  }

  private static Header header(Type result, Header.Slot first, Header.Slot second) {
    return new Header(
        List.of(Header.Slot.receiver("self"), first, second), Annotation.defined(result));
  }

  private static Header.Slot slot(String name, Type type) {
    return new Header.Slot(name, Kind.POSITIONAL_OR_KEYWORD, Annotation.defined(type), null);
  }
}
