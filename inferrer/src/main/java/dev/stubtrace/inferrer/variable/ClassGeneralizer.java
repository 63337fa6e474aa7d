package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.GenericClass;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Decides whether one class is generic, and what it passes to its bases. */
public final class ClassGeneralizer {
  private final Evidence evidence;
  private final UnaryOperator<Type> present;
  private final ClassInfo info;
  private final String scope;
  private final List<Type.Variable> variables = new ArrayList<>();
  private final List<ClassParameter> sources = new ArrayList<>();
  private final List<Type.Instance> bases = new ArrayList<>();
  private ProbeBindings bindings = ProbeBindings.NONE;

  /** {@code present} puts a type into its final form. */
  public ClassGeneralizer(Evidence evidence, ClassInfo info, UnaryOperator<Type> present) {
    this.evidence = evidence;
    this.present = present;
    this.info = info;
    this.scope = info.name().toString();
  }

  public GenericClass generalize() {
    info.bases().forEach(this::inherit);
    CollectionMethods methods = new CollectionMethods(evidence, info);
    bases.stream()
        .flatMap(base -> collectionBehind(base).stream())
        .filter(collection -> !collection.variables().isEmpty())
        .forEach(collection -> bindings = methods.addTo(bindings, collection));
    if (mayAddParameters()) {
      new HeldValues(evidence, info).find().forEach(this::declare);
      new AbstractResults(evidence, info).find().forEach(this::declare);
      new DelegatedContent(evidence, info).find().forEach(this::declare);
    }
    return new GenericClass(
        variables, sources, bases, new WrittenParameters(evidence, info).addTo(bindings));
  }

  private void inherit(Type.Instance written) {
    GenericClass base = evidence.solution().genericsOf(written.name());
    Map<Type.Variable, Type> arguments = new LinkedHashMap<>();
    for (int i = 0; i < base.variables().size(); i++) {
      Type.Variable inherited = base.variables().get(i);
      arguments.put(inherited, argumentFor(inherited, base.sources().get(i)));
    }
    Optional<ClassInfo> baseClass = evidence.algebra().classes().infoOf(written);
    Map<Type.Variable, Type> declared =
        baseClass.map(one -> one.bindings(written)).orElse(Map.of());
    bindings =
        bindings.and(base.bindings().map(type -> type.substitute(arguments).substitute(declared)));
    if (arguments.isEmpty()) {
      withFreeContent(written).or(() -> withSeenContent(written)).ifPresent(bases::add);
    } else {
      bases.add(new Type.Instance(written.name(), List.copyOf(arguments.values())));
    }
  }

  private Optional<Type.Instance> withSeenContent(Type.Instance base) {
    return new LibraryBases(evidence, info)
        .withArguments(base)
        .map(filled -> (Type.Instance) ClassHierarchy.withoutSelf(filled).map(present));
  }

  /** Declares a type parameter for each of a standard collection's, if any content will do. */
  private Optional<Type.Instance> withFreeContent(Type.Instance base) {
    if (!mayAddParameters()
        || !variables.isEmpty()
        || !new LibraryBases(evidence, info).isOpen(base)) {
      return Optional.empty();
    }
    ClassHierarchy classes = evidence.algebra().classes();
    for (ClassParameter content :
        new CollectionMethods(evidence, info).freeContentOf(classes.infoOf(base).orElseThrow())) {
      String inMapping = variables.isEmpty() ? "K" : "V";
      add(
          VariableBounds.fresh(classes.isMapping(base) ? inMapping : "T", scope, bindings),
          content);
    }
    return variables.isEmpty()
        ? Optional.empty()
        : Optional.of(new Type.Instance(base.name(), List.copyOf(variables)));
  }

  /** The standard collection that a base is, or that inference has made it pass arguments to. */
  private Optional<Type.Instance> collectionBehind(Type.Instance base) {
    if (!evidence.codebase().holds(base.name())) {
      return Optional.of(base);
    }
    GenericClass generic = evidence.solution().genericsOf(base.name());
    return generic.bases().stream()
        .map(next -> (Type.Instance) next.substitute(generic.argumentsOf(base)))
        .flatMap(next -> collectionBehind(next).stream())
        .findFirst();
  }

  /** The type that this class fixes, or else a new type parameter that it passes on. */
  private Type argumentFor(Type.Variable inherited, ClassParameter source) {
    Optional<Type> fixed = fixedBy(source.witness()).map(ClassHierarchy::withoutSelf).map(present);
    if (fixed.isPresent() || !mayAddParameters()) {
      return fixed.orElse(Types.UNKNOWN);
    }
    Type.Variable passedOn =
        inherited.withName(VariableBounds.fresh(inherited.name(), scope, bindings).name(), scope);
    Set<Probe> probes = new ContentParameters(evidence, info).including(source.probes());
    add(passedOn, new ClassParameter(probes, source.reason(), source.witness()));
    return passedOn;
  }

  /** Empty where the type still varies in this class. */
  private Optional<Type> fixedBy(ClassParameter.Witness witness) {
    if (witness instanceof ClassParameter.Held held) {
      return new HeldValues(evidence, info).onlyTypeIn(held.places());
    }
    return witness instanceof ClassParameter.Returned returned
        ? new AbstractResults(evidence, info).resultIn(info, returned.method())
        : Optional.empty();
  }

  private void declare(ClassParameter own) {
    // Several rules may find one content, as in a node and in the list that holds the nodes.
    Optional<Type> known =
        own.probes().stream().flatMap(probe -> bindings.of(probe).stream()).findFirst();
    if (known.isPresent()) {
      List<Probe> more = own.probes().stream().filter(probe -> !bindings.binds(probe)).toList();
      bindings = bindings.with(more, known.get(), own.reason(), evidence.constraints());
      return;
    }
    new VariableBounds(evidence)
        .variableFor(own.probes(), scope, bindings)
        .ifPresent(variable -> add(variable, own));
  }

  private void add(Type.Variable variable, ClassParameter source) {
    variables.add(variable);
    sources.add(source);
    bindings = bindings.with(source.probes(), variable, source.reason(), evidence.constraints());
  }

  private boolean mayAddParameters() {
    return info.typeParameters().isEmpty()
        && !info.isEnum()
        && !info.isProtocol()
        && !info.derivesFrom(QualifiedName.builtin("BaseException"));
  }
}
