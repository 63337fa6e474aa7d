package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a module or a class has, although no statement of its body declares them. */
record UndeclaredNames(Namespace place) {
  /**
   * Those that {@code __all__} lists, that functions assign, that the run made, and that {@code
   * __getattr__} served.
   */
  List<Definition> ofModule(Set<String> starNames) {
    ModuleScope module = place.module();
    Set<String> names =
        new LinkedHashSet<>(place.program().names().exports().all(module).orElse(Set.of()));
    module
        .parsed()
        .walk(
            node -> names.addAll(node instanceof Stmt.Global global ? global.names() : List.of()));
    names.addAll(madeByRun());
    if (module.symbol("__getattr__").isPresent()) {
      place.recorded().servedNames().stream()
          .filter(name -> !name.startsWith("_"))
          .forEach(names::add);
    }
    names.removeAll(starNames);
    names.removeIf(
        name -> place.program().module(ModuleNames.child(module.file().name(), name)).isPresent());
    return declarable(names)
        .map(name -> passedOn(name).orElseGet(() -> define(name, false)))
        .toList();
  }

  /**
   * Its slots, the attributes that the code sets on other objects than self, and those made later.
   */
  List<Definition> ofClass(ClassInfo type, Stmt.ClassDef node) {
    List<String> seen = place.run().attributes(type.name());
    Set<String> ofInstances = new LinkedHashSet<>(slotsOf(type));
    Set<String> mentioned = new HashSet<>();
    node.walk(part -> mention(part).ifPresent(mentioned::add));
    boolean setsAny = mentioned.contains("setattr") || mentioned.contains("__dict__");
    ownMetaclassOf(type)
        .ifPresent(code -> code.walk(part -> mention(part).ifPresent(mentioned::add)));
    seen.stream()
        .filter(name -> setsAny || mentioned.contains(name) || place.isRebound(name))
        .forEach(ofInstances::add);
    Set<String> names = new LinkedHashSet<>(ofInstances);
    names.addAll(madeByRun());
    List<String> members = type.isEnum() ? EnumMembers.recorded(place, type.name()) : List.of();
    names.removeIf(
        name ->
            isInternal(name)
                || (isInherited(type, name) && !members.contains(name) && !isAttachedMethod(name)));
    List<Definition> defined = new ArrayList<>();
    for (String name : declarable(names).toList()) {
      boolean isOnClass =
          !ofInstances.contains(name) && !seen.contains(name) && isStoredOnClass(name);
      defined.add(
          members.contains(name) ? EnumMembers.withoutValue(name) : define(name, isOnClass));
    }
    if (takesAnyAttribute(type, ofInstances)) {
      defined.add(Accessors.ofAnyAttribute());
    }
    return defined;
  }

  private static List<String> slotsOf(ClassInfo type) {
    Declaration declared = type.ownMember("__slots__").map(Symbol::declaration).orElse(null);
    Expr slots = declared instanceof Declaration.OfVariable variable ? variable.value() : null;
    return Constants.items(slots).orElse(List.of()).stream()
        .flatMap(slot -> Constants.text(slot).stream())
        .toList();
  }

  /** The statement of its metaclass, if that is one of the project's. */
  private Optional<Stmt.ClassDef> ownMetaclassOf(ClassInfo type) {
    Type.Instance metaclass = type.metaclass() instanceof Type.Instance named ? named : Types.TYPE;
    return place
        .program()
        .classInfo(metaclass.name())
        .filter(one -> one.module().file().origin() == ModuleFile.Origin.PROJECT)
        .flatMap(ClassInfo::body)
        .map(ClassScope::node);
  }

  /**
   * A class that serves names of its own choosing, and that other code adds to, is an open record.
   */
  private boolean takesAnyAttribute(ClassInfo type, Set<String> ofInstances) {
    return type.ownMember("__getattr__").isPresent()
        && type.ownMember("__slots__").isEmpty()
        && type.lookUp("__setattr__").stream().allMatch(hook -> hook.scope().module().isStub())
        && declarable(ofInstances).anyMatch(name -> !isInternal(name) && !isInherited(type, name));
  }

  /**
   * A framework offers what it knows of a class under names such as {@code _meta} and {@code
   * __table__}.
   */
  private boolean isInternal(String name) {
    if (!Definition.isPrivate(name) && isAttachedMethod(name)) {
      return false;
    }
    return name.startsWith("_")
        && !(place.isClass()
            && place.held(name).stream()
                .flatMap(value -> place.classOf(value).stream())
                .anyMatch(type -> type.module().file().isInstalled()));
  }

  private boolean isStoredOnClass(String name) {
    return place.descriptor(name).isEmpty() && !place.isRebound(name);
  }

  /**
   * A descriptor's field does not count as inherited from a variable without an annotation, which
   * would not give it the type of its value.
   */
  private boolean isInherited(ClassInfo type, String name) {
    boolean isField =
        place.inferredTypes().descriptor(place.qualified(name)).stream()
            .anyMatch(InferredDescriptor::isField);
    return type.mro().stream()
        .anyMatch(
            ancestor ->
                ancestor.ownMember(name).filter(one -> !isField || !isBareVariable(one)).isPresent()
                    || ancestor.ownFields().stream().anyMatch(field -> field.name().equals(name)));
  }

  private static boolean isBareVariable(Symbol symbol) {
    return symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.annotation() == null;
  }

  private static Optional<String> mention(Node node) {
    if (node instanceof Expr.Attribute attribute
        && (attribute.ctx() == Expr.Context.STORE || attribute.attr().equals("__dict__"))) {
      return Optional.of(attribute.attr());
    } else if (node instanceof Expr.Name name && name.id().equals("setattr")) {
      return Optional.of(name.id());
    }
    return node instanceof Expr.Constant constant ? Constants.text(constant) : Optional.empty();
  }

  /** A framework may add descriptors long after the import, as the other ends of relations. */
  private List<String> madeByRun() {
    // A decorator, a metaclass or a base, which may be another module's, can add to a class.
    boolean isReshaped = place.owner().filter(ClassInfo::mayBeReshaped).isPresent();
    return place.recorded().everNamesIn(place.scope().name().qualname()).stream()
        .filter(name -> !isInternal(name) && place.scope().symbol(name).isEmpty())
        .filter(
            name ->
                place.held(name).isEmpty()
                    ? place.descriptor(name).isPresent()
                    : place.held(name).stream().noneMatch(Shape.Module.class::isInstance))
        .filter(
            name -> isReshaped || place.dynamicBindings().mayBind(name) || isAttachedMethod(name))
        .toList();
  }

  private boolean isAttachedMethod(String name) {
    String ownPrefix = place.scope().name().qualname() + ".";
    return place.isClass()
        && place.held(name).stream()
            .anyMatch(
                value ->
                    value instanceof Shape.Function held
                        && !held.function().qualname().startsWith(ownPrefix)
                        && place.run().locate(held.function()).isPresent());
  }

  /** A class or a function that has its own name in some module. */
  private Optional<Definition> passedOn(String name) {
    List<Shape> values =
        Stream.concat(
                place.held(name).stream(),
                place.recorded().lookedUp("", name, Lookup.Way.MODULE).stream())
            .distinct()
            .toList();
    return Optional.of(values)
        .filter(all -> all.size() == 1)
        .flatMap(all -> homeOf(all.get(0)))
        .flatMap(place.program()::symbol)
        .filter(symbol -> !symbol.isImport() && !place.isRebound(name))
        .map(symbol -> Reexports.passOn(name, new PublicNames(place.program()).of(symbol), false));
  }

  private Optional<QualifiedName> homeOf(Shape value) {
    if (value instanceof Shape.Function function
        && !function.bound()
        && Identifiers.isName(function.function().qualname())) {
      return place
          .run()
          .locate(function.function())
          .map(found -> found.module().name().member(function.function().qualname()));
    }
    return value instanceof Shape.ClassObject object
        ? place.declared(object.type()).map(ClassInfo::name)
        : Optional.empty();
  }

  private Stream<String> declarable(Set<String> names) {
    return names.stream()
        .filter(name -> NameBindings.isDeclarable(name) && place.scope().symbol(name).isEmpty());
  }

  private Definition define(String name, boolean isOnClass) {
    Definition.Variable plain = place.undeclared(place.qualified(name));
    Definition.Variable variable = isOnClass ? plain.asClassVariable() : plain;
    return new HeldFunctions(place).insteadOf(variable).orElse(variable);
  }
}
