package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
            added.add(Definition.Variable.of(name, Annotation.defined(value)).asClassVariable());
          }
        });
    Map<String, GeneratedField> fields = new HashMap<>();
    List<Header.Slot> slots = new ArrayList<>();
    List<Term> byPosition = new ArrayList<>();
    for (Shape.Parameter parameter : parameters) {
      Optional<GeneratedField> field = GeneratedField.of(parameter, body);
      field.ifPresent(found -> fields.putIfAbsent(found.name(), found));
      Annotation taken = field.map(GeneratedField::taken).orElse(Annotation.UNKNOWN);
      slots.add(Accessors.generated(parameter, taken));
      if (parameter.kind() == Kind.POSITIONAL_OR_KEYWORD) {
        byPosition.add(Term.text(field.map(GeneratedField::name).orElse(parameter.name())));
      }
    }
    if (isGenerated.test("__match_args__") && info.dataclass().isEmpty()) {
      Term names = new Term.Display(Term.Brackets.TUPLE, byPosition);
      added.add(Definition.Assignment.plain("__match_args__", names));
    }
    added.add(Accessors.method("__init__", slots, Accessors.NOTHING));
    List<Header.Slot> other = List.of(Header.Slot.of("other", Annotation.defined(info.selfType())));
    ORDERINGS.stream()
        .filter(isGenerated)
        .filter(name -> !isInherited(name, body))
        .forEach(name -> added.add(Accessors.method(name, other, Annotation.defined(Types.BOOL))));
    boolean isFrozen =
        info.dataclass().isEmpty() && Stream.of("__setattr__", "__delattr__").allMatch(isGenerated);
    List<Definition> members = new ArrayList<>();
    for (Definition member : type.with(added).members()) {
      if (!(member instanceof Definition.Variable variable)) {
        members.add(member);
      } else if (info.dataclass().isPresent()
          || !GeneratedField.isOnlyForConstructor(variable.annotation())) {
        members.add(asField(variable, fields.get(variable.name()), isFrozen));
      }
    }
    members.sort(Comparator.comparing(member -> !(member instanceof Definition.Variable)));
    return type.withMembers(members);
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
    for (Shape value : held) {
      if (value instanceof Shape.Generated generated) {
        return generated.parameters().stream().skip(1).toList();
      }
    }
    return List.of();
  }

  /**
   * An ordering that a base has is not declared again, since one that takes only the subclass would
   * be an incompatible override.
   */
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
    Declaration found = info.lookUp("__init__").map(Symbol::declaration).orElse(null);
    List<String> names = parameters.stream().map(Shape.Parameter::name).toList();
    return info.ownMember("__init__").isPresent()
        || (found instanceof Declaration.OfFunction function
            && names.equals(
                function.node().parameters().stream().skip(1).map(ParameterNode::name).toList()));
  }

  private static Definition asField(
      Definition.Variable variable, @Nullable GeneratedField field, boolean isFrozen) {
    if (field == null) {
      return variable;
    }
    return isFrozen
        ? Accessors.readOnly(field.name(), field.held())
        : variable.withAnnotation(field.held());
  }
}
