package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.finding.ClassFinding;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.ProbeBindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Decides which classes are generic, and what their subclasses pass to them. */
public final class GenericClasses {
  /** What inference adds to one class. {@code sources} has one entry for each type parameter. */
  private record Generic(
      ProbeBindings bindings,
      List<Type.Variable> parameters,
      List<ClassParameter> sources,
      List<Type.Instance> bases) {}

  private static final Generic PLAIN =
      new Generic(ProbeBindings.NONE, List.of(), List.of(), List.of());

  private final Evidence evidence;
  private final UnaryOperator<Type> present;
  private final Map<QualifiedName, Generic> classes = new HashMap<>();

  /** {@code present} puts a type into its final form. */
  public GenericClasses(Evidence evidence, UnaryOperator<Type> present) {
    this.evidence = evidence;
    this.present = present;
    evidence.codebase().classes().stream()
        .sorted(Comparator.comparingInt(info -> info.mro().size()))
        .filter(info -> info.body().isPresent())
        .forEach(info -> classes.put(info.name(), new Analysis(info).run()));
  }

  /** What the probes of a class and of its ancestors stand for inside it. */
  public ProbeBindings bindingsOf(ClassInfo info) {
    return genericOf(info.name()).bindings();
  }

  /** The types that the variables of an ancestor have in a class. */
  public Map<Type.Variable, Type> argumentsOf(ClassInfo ancestor, ClassInfo info) {
    Generic base = genericOf(ancestor.name());
    Map<Type.Variable, Type> arguments = new HashMap<>();
    for (int i = 0; i < base.parameters().size(); i++) {
      Probe any = base.sources().get(i).probes().iterator().next();
      arguments.put(base.parameters().get(i), bindingsOf(info).of(any).orElse(Types.UNKNOWN));
    }
    return arguments;
  }

  /** A class as the inferred base that leads to an ancestor, or else as itself. */
  public Type.Instance asAncestor(ClassInfo info, ClassInfo ancestor) {
    return info.mro().stream()
        .flatMap(one -> genericOf(one.name()).bases().stream())
        .filter(base -> !evidence.codebase().holds(base.name()))
        .filter(base -> evidence.algebra().classes().derives(base, ancestor.name()))
        .findFirst()
        .orElseGet(info::selfType);
  }

  public Map<QualifiedName, ClassFinding> findings() {
    Map<QualifiedName, ClassFinding> findings = new HashMap<>();
    classes.forEach(
        (name, generic) -> {
          if (!generic.parameters().isEmpty() || !generic.bases().isEmpty()) {
            findings.put(name, findingOf(generic));
          }
        });
    return findings;
  }

  private ClassFinding findingOf(Generic generic) {
    List<Type.Variable> parameters =
        generic.parameters().stream().map(one -> (Type.Variable) present.apply(one)).toList();
    List<Reason> reasons = generic.sources().stream().map(ClassParameter::reason).toList();
    return new ClassFinding(parameters, generic.bases(), reasons);
  }

  private Generic genericOf(QualifiedName name) {
    return classes.getOrDefault(name, PLAIN);
  }

  /** Works out one class, once its bases are known. */
  private final class Analysis {
    private final ClassInfo info;
    private final String scope;
    private final List<Type.Variable> parameters = new ArrayList<>();
    private final List<ClassParameter> sources = new ArrayList<>();
    private final List<Type.Instance> bases = new ArrayList<>();
    private ProbeBindings bindings = ProbeBindings.NONE;

    Analysis(ClassInfo info) {
      this.info = info;
      this.scope = info.name().toString();
    }

    Generic run() {
      info.bases().forEach(this::inherit);
      if (mayAddParameters()) {
        new HeldValues(evidence, info).find().forEach(this::declare);
        new AbstractResults(evidence, info).find().forEach(this::declare);
        new DelegatedContent(evidence, info).find().forEach(this::declare);
      }
      return new Generic(bindings, parameters, sources, bases);
    }

    private void inherit(Type.Instance written) {
      Generic base = genericOf(written.name());
      Map<Type.Variable, Type> arguments = new LinkedHashMap<>();
      for (int i = 0; i < base.parameters().size(); i++) {
        Type.Variable inherited = base.parameters().get(i);
        arguments.put(inherited, argumentFor(inherited, base.sources().get(i)));
      }
      bindings = bindings.and(base.bindings().map(type -> type.substitute(arguments)));
      if (arguments.isEmpty()) {
        new LibraryBases(evidence, info)
            .withArguments(written)
            .ifPresent(filled -> bases.add((Type.Instance) filled.map(present)));
      } else {
        bases.add(new Type.Instance(written.name(), List.copyOf(arguments.values())));
      }
    }

    /** The type that this class fixes, or else a new type parameter that it passes on. */
    private Type argumentFor(Type.Variable inherited, ClassParameter source) {
      Optional<Type> fixed = source.valueIn().apply(info).map(present);
      if (fixed.isPresent() || !mayAddParameters()) {
        return fixed.orElse(Types.UNKNOWN);
      }
      String name = Bounds.fresh(inherited.name(), scope, bindings).name();
      Type.Variable passedOn = inherited.withName(name, scope);
      parameters.add(passedOn);
      sources.add(source);
      return passedOn;
    }

    private void declare(ClassParameter own) {
      Optional<Type.Variable> variable =
          new Bounds(evidence).variableFor(own.probes(), scope, bindings);
      if (variable.isPresent()) {
        parameters.add(variable.get());
        sources.add(own);
        bindings = bindings.with(own.probes(), variable.get(), own.reason(), evidence);
      }
    }

    private boolean mayAddParameters() {
      return info.typeParameters().isEmpty()
          && !info.isEnum()
          && !info.isProtocol()
          && !info.derivesFrom(QualifiedName.builtin("BaseException"));
    }
  }
}
