package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Spells out what attrs, or a dataclass behind another decorator, generated for a class: its
 * constructor, its order, and whether it is frozen. Checkers work that out for a plain dataclass
 * alone.
 */
final class GeneratedMethods implements ClassRule {
  private static final List<String> ORDERINGS = List.of("__lt__", "__le__", "__gt__", "__ge__");

  /** What the functions of the two libraries know their classes by. */
  private static final Map<String, Type> MARKERS =
      new TreeMap<>(
          Map.of(
              "__attrs_attrs__",
              Types.ANY,
              "__dataclass_fields__",
              Types.dict(Types.STR, Types.instance("dataclasses", "Field", Types.ANY))));

  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    ClassInfo info = body.owner().orElseThrow();
    List<Shape.Parameter> parameters = constructorOf(body.held("__init__"));
    if (info.decorators().contains(Decorator.DATACLASS)
        || !info.mayBeReshaped()
        || parameters.stream().allMatch(Shape.Parameter::isVariadic)
        || isWritten(info, parameters)) {
      return type;
    }
    List<Definition> added = new ArrayList<>();
    Predicate<String> isGenerated =
        name -> !body.held(name).isEmpty() && info.ownMember(name).isEmpty();
    MARKERS.forEach(
        (name, value) -> {
          if (isGenerated.test(name)) {
            added.add(Definition.Variable.of(name, Annotation.defined(value), Qualifier.CLASS_VAR));
          }
        });
    if (isGenerated.test("__match_args__") && info.dataclass().isEmpty()) {
      added.add(
          Definition.Assignment.plain(
              "__match_args__",
              new Term.Display(
                  Term.Brackets.TUPLE,
                  parameters.stream()
                      .filter(one -> one.kind() == Kind.POSITIONAL_OR_KEYWORD)
                      .map(
                          one ->
                              Term.text(
                                  GeneratedField.of(one, body)
                                      .map(GeneratedField::name)
                                      .orElse(one.name())))
                      .toList())));
    }
    added.add(
        method(
            "__init__",
            parameters.stream()
                .map(
                    one ->
                        new Header.Slot(
                            one.name(),
                            one.kind(),
                            GeneratedField.of(one, body)
                                .map(GeneratedField::taken)
                                .orElse(Annotation.UNKNOWN),
                            one.hasDefault() ? Term.ellipsis() : null))
                .toList(),
            Types.NONE));
    Header.Slot other =
        new Header.Slot(
            "other", Kind.POSITIONAL_OR_KEYWORD, Annotation.defined(info.selfType()), null);
    ORDERINGS.stream()
        .filter(isGenerated)
        .filter(name -> !isInherited(name, body))
        .forEach(name -> added.add(method(name, List.of(other), Types.BOOL)));
    boolean isFrozen =
        info.dataclass().isEmpty() && Stream.of("__setattr__", "__delattr__").allMatch(isGenerated);
    Definition.ClassDef extended = type.with(added);
    return extended.withMembers(
        extended.members().stream()
            .flatMap(
                member ->
                    member instanceof Definition.Variable variable
                        ? asField(variable, parameters, body, isFrozen).stream()
                        : Stream.of(member))
            .sorted(Comparator.comparing(member -> !(member instanceof Definition.Variable)))
            .toList());
  }

  /** Whether the generated constructor takes a value for an attribute. */
  static boolean takes(Namespace body, String attribute) {
    return constructorOf(body.held("__init__")).stream()
        .anyMatch(one -> one.name().equals(attribute));
  }

  /**
   * Its parameters without the receiver, if what a class held as {@code __init__} was generated.
   */
  static List<Shape.Parameter> constructorOf(List<Shape> held) {
    return held.stream()
        .flatMap(
            value ->
                value instanceof Shape.Generated generated ? Stream.of(generated) : Stream.empty())
        .limit(1)
        .flatMap(generated -> generated.parameters().stream().skip(1))
        .toList();
  }

  /** To take the subclass alone would be an incompatible override. */
  private static boolean isInherited(String method, Namespace body) {
    return body.owner().orElseThrow().mro().stream()
        .skip(1)
        .flatMap(base -> base.body().stream())
        .anyMatch(base -> !body.in(base).held(method).isEmpty());
  }

  /**
   * A library may generate a copy of the constructor that the class has or inherits, to watch its
   * calls.
   */
  private static boolean isWritten(ClassInfo info, List<Shape.Parameter> parameters) {
    return info.ownMember("__init__").isPresent()
        || info.lookUp("__init__")
            .filter(
                found ->
                    found.declaration() instanceof Declaration.OfFunction function
                        && function.node().parameters().stream()
                            .skip(1)
                            .map(ParameterNode::name)
                            .toList()
                            .equals(parameters.stream().map(Shape.Parameter::name).toList()))
            .isPresent();
  }

  private static Optional<Definition> asField(
      Definition.Variable variable,
      List<Shape.Parameter> parameters,
      Namespace body,
      boolean isFrozen) {
    if (body.owner().orElseThrow().dataclass().isEmpty()
        && GeneratedField.isOnlyForConstructor(variable.annotation())) {
      return Optional.empty();
    }
    return Optional.of(
        parameters.stream()
            .flatMap(one -> GeneratedField.of(one, body).stream())
            .filter(field -> field.name().equals(variable.name()))
            .findFirst()
            .map(
                field ->
                    isFrozen
                        ? Accessors.readOnly(field.name(), field.held())
                        : variable.withAnnotation(field.held()))
            .orElse(variable));
  }

  static Definition method(String name, List<Header.Slot> parameters, Type result) {
    return Definition.Function.of(
        name,
        List.of(),
        new Header(
            Stream.concat(Stream.of(Header.Slot.receiver("self")), parameters.stream()).toList(),
            Annotation.defined(result)));
  }
}
