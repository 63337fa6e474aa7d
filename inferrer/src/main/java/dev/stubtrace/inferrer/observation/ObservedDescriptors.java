package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The attributes that a descriptor stood for in the run, and the values that passed through it. */
public final class ObservedDescriptors {
  /**
   * One attribute. A type is Never where nothing was seen.
   *
   * @param descriptor an instance of its class
   * @param givesItself whether its source has a way to return the descriptor, as most do for the
   *     class
   * @param declaration the attribute in the class that the descriptor was found in, if the source
   *     has it
   */
  public record Descriptor(
      Type descriptor,
      boolean givesItself,
      Optional<Symbol> declaration,
      Type onClass,
      Type onInstance,
      Type assigned) {}

  /** Checkers know what the descriptors of these modules do. */
  private static final Set<String> INTERPRETERS_OWN = Set.of("builtins", "functools");

  private final Program program;
  private final Map<Slot.OfVariable, Descriptor> bySlot = new LinkedHashMap<>();

  ObservedDescriptors(Codebase codebase, Trace trace, ShapeTypes shapes) {
    this.program = codebase.program();
    for (ClassInfo info : codebase.classes()) {
      RecordedInterface run = trace.interfaceOf(info.name().module());
      String scope = info.name().qualname();
      for (String name : run.everNamesIn(scope)) {
        Shape held = run.everHeld(scope, name).get(0);
        Optional<Symbol> getter = held.instanceClass().flatMap(this::getterOf);
        if (getter.isPresent() && !info.isEnum()) {
          Function<Lookup.Way, Type> seen = way -> valuesOf(run.lookedUp(scope, name, way), shapes);
          bySlot.merge(
              codebase.attribute(info, name),
              new Descriptor(
                  shapes.of(held),
                  returnsReceiver(getter.get())
                      || isCachedProperty(info.ownMember(name), getter.get()),
                  info.ownMember(name),
                  seen.apply(Lookup.Way.CLASS),
                  seen.apply(Lookup.Way.INSTANCE),
                  seen.apply(Lookup.Way.ASSIGNED)),
              ObservedDescriptors::both);
        }
      }
    }
  }

  public Set<Slot.OfVariable> slots() {
    return Collections.unmodifiableSet(bySlot.keySet());
  }

  public Descriptor of(Slot.OfVariable slot) {
    return Objects.requireNonNull(bySlot.get(slot));
  }

  private static Type valuesOf(List<Shape> lookedUp, ShapeTypes shapes) {
    return shapes.ofAll(lookedUp.stream().map(ObservedDescriptors::uninstrumented).toList());
  }

  /** A slot's descriptor is how the interpreter stores a plain attribute. */
  static boolean isSlot(Shape value) {
    return value.instanceClass().stream()
        .anyMatch(type -> type.fullName().equals("builtins.member_descriptor"));
  }

  private Optional<Symbol> getterOf(ClassRef type) {
    return type.lineage()
        .filter(one -> !INTERPRETERS_OWN.contains(one.module()) && one.origin() != Origin.TEST)
        .flatMap(one -> program.classInfo(new QualifiedName(one.module(), one.qualname())).stream())
        .flatMap(info -> info.lookUp("__get__").or(() -> info.lookUp("__set__")).stream())
        .findFirst();
  }

  /** A decorated method, whose descriptor never looks at the class, is there for instances only. */
  private static boolean isCachedProperty(Optional<Symbol> member, Symbol getter) {
    return member.filter(one -> one.declaration() instanceof Declaration.OfFunction).isPresent()
        && getter.declaration() instanceof Declaration.OfFunction function
        && function.node().parameters().stream()
            .skip(2)
            .map(ParameterNode::name)
            .noneMatch(FunctionBodies.touchedBy(function.node()));
  }

  private static boolean returnsReceiver(Symbol getter) {
    if (!(getter.declaration() instanceof Declaration.OfFunction function)
        || !function.node().name().equals("__get__")
        || getter.scope().module().isStub()
        || function.node().parameters().isEmpty()) {
      return true;
    }
    String receiver = function.node().parameters().get(0).name();
    return FunctionBodies.own(function.node(), Stmt.Return.class).stream()
            .anyMatch(exit -> exit.value() instanceof Expr.Name name && name.id().equals(receiver))
        || FunctionBodies.own(function.node(), Expr.Attribute.class).stream()
            .anyMatch(call -> call.attr().equals("__get__"));
  }

  /**
   * An ORM watches a collection through a subclass, which has no place for the type of the items.
   */
  static Shape uninstrumented(Shape value) {
    return value instanceof Shape.Container collection
            && collection.type().origin() == Origin.ELSEWHERE
        ? collection.type().ancestors().stream()
            .filter(base -> Set.of("builtins.list", "builtins.set").contains(base.fullName()))
            .<Shape>map(base -> new Shape.Container(base, collection.arguments()))
            .findFirst()
            .orElse(value)
        : value;
  }

  /** Subclasses may each get a copy of their base's descriptor. */
  private static Descriptor both(Descriptor first, Descriptor other) {
    return new Descriptor(
        first.descriptor(),
        first.givesItself(),
        first.declaration().or(other::declaration),
        Types.union(first.onClass(), other.onClass()),
        Types.union(first.onInstance(), other.onInstance()),
        Types.union(first.assigned(), other.assigned()));
  }
}
