package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.finding.ClassFinding;
import dev.stubtrace.inferrer.place.Bindings;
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
import java.util.stream.Stream;

/** Decides which classes are generic, and what their subclasses pass to them. */
public final class GenericClasses {
  /** What inference adds to one class. {@code sources} has one entry for each type parameter. */
  private record Generic(
      Bindings bindings,
      List<Type.Variable> parameters,
      List<ClassVariable> sources,
      List<Type.Instance> bases) {}

  private static final Generic PLAIN = new Generic(Bindings.NONE, List.of(), List.of(), List.of());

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
        .forEach(info -> classes.put(info.name(), analyze(info)));
  }

  /** What the probes of a class and of its ancestors stand for inside it. */
  public Bindings bindingsOf(ClassInfo info) {
    return classes.getOrDefault(info.name(), PLAIN).bindings();
  }

  /** The types that the variables of an ancestor have in a class. */
  public Map<Type.Variable, Type> argumentsOf(ClassInfo ancestor, ClassInfo info) {
    Generic base = classes.getOrDefault(ancestor.name(), PLAIN);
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
        .flatMap(one -> classes.getOrDefault(one.name(), PLAIN).bases().stream())
        .filter(
            base ->
                !evidence.codebase().holds(base.name())
                    && evidence.algebra().classes().derives(base, ancestor.name()))
        .findFirst()
        .orElseGet(info::selfType);
  }

  public Map<QualifiedName, ClassFinding> findings() {
    Map<QualifiedName, ClassFinding> findings = new HashMap<>();
    classes.forEach(
        (name, generic) -> {
          if (!generic.parameters().isEmpty() || !generic.bases().isEmpty()) {

            List<Type.Variable> parameters =
                generic.parameters().stream()
                    .map(one -> (Type.Variable) present.apply(one))
                    .toList();
            findings.put(
                name,
                new ClassFinding(
                    parameters,
                    generic.bases(),
                    generic.sources().stream().map(ClassVariable::reason).toList()));
          }
        });
    return findings;
  }

  private Generic analyze(ClassInfo info) {
    String scope = info.name().toString();
    boolean mayAddParameters =
        info.typeParameters().isEmpty()
            && !info.isEnum()
            && !info.isProtocol()
            && !info.derivesFrom(QualifiedName.builtin("BaseException"));
    Bindings bindings = Bindings.NONE;
    List<Type.Variable> parameters = new ArrayList<>();
    List<ClassVariable> sources = new ArrayList<>();
    List<Type.Instance> bases = new ArrayList<>();
    for (Type.Instance written : info.bases()) {
      Generic base = classes.getOrDefault(written.name(), PLAIN);
      Map<Type.Variable, Type> arguments = new LinkedHashMap<>();
      for (int i = 0; i < base.parameters().size(); i++) {
        Type.Variable inherited = base.parameters().get(i);
        Optional<Type> fixed = base.sources().get(i).valueIn().apply(info).map(present);
        if (fixed.isEmpty() && mayAddParameters) {
          parameters.add(
              inherited.withName(Bounds.fresh(inherited.name(), scope, bindings).name(), scope));
          sources.add(base.sources().get(i));
          fixed = Optional.of(parameters.get(parameters.size() - 1));
        }
        arguments.put(inherited, fixed.orElse(Types.UNKNOWN));
      }
      bindings = bindings.and(base.bindings().map(type -> type.substitute(arguments)));
      if (!arguments.isEmpty()) {
        bases.add(new Type.Instance(written.name(), List.copyOf(arguments.values())));
      } else {
        new LibraryBases(evidence, info)
            .withArguments(written)
            .ifPresent(filled -> bases.add((Type.Instance) filled.map(present)));
      }
    }
    for (ClassVariable own : mayAddParameters ? ownVariables(info) : List.<ClassVariable>of()) {
      Optional<Type.Variable> variable =
          new Bounds(evidence).variableFor(own.probes(), scope, bindings);
      if (variable.isPresent()) {
        parameters.add(variable.get());
        sources.add(own);
        bindings = bindings.with(own.probes(), variable.get(), own.reason(), evidence);
      }
    }
    return new Generic(bindings, parameters, sources, bases);
  }

  private List<ClassVariable> ownVariables(ClassInfo info) {
    return Stream.of(
            new HeldValues(evidence, info).find(),
            new Hooks(evidence, info).find(),
            new Delegates(evidence, info).find())
        .flatMap(List::stream)
        .toList();
  }
}
