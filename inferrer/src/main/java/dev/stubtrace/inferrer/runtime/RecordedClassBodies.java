package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.HeldFunctions;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.inferrer.skeleton.RecordedBases;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a class statement for a class that a call made, from the members that it had in the run.
 */
record RecordedClassBodies(Namespace place, HelperClasses helpers) {
  /** As for {@code Base = declarative_base()}. */
  Optional<Definition> insteadOf(Definition.Variable variable) {
    return place
        .scope()
        .symbol(variable.name())
        .flatMap(place.run().replacements()::classMadeFor)
        .map(made -> define(variable.name(), made, variable.name()));
  }

  /** A private name for a base that no import can reach. Empty if its members were not recorded. */
  Optional<Term> standInFor(ClassRef base) {
    String hint = base.qualname().replaceAll(".*\\.|\\W", "");
    return place
        .recorded()
        .scopeOfBase(base)
        .map(scope -> helpers.declare(base, hint, name -> define(name.qualname(), base, scope)))
        .map(Term.Reference::new);
  }

  private Definition.ClassDef define(String name, ClassRef type, String scope) {
    List<Term> bases = new ArrayList<>(new RecordedBases(place).of(type, this::standInFor));
    if (place.recorded().withholdsNames(scope) && !bases.contains(Term.incomplete())) {
      bases.add(Term.incomplete());
    }
    List<ClassInfo> ancestors =
        type.ancestors().stream().flatMap(one -> place.declared(one).stream()).toList();
    List<String> fields =
        GeneratedMethods.constructorOf(place.recorded().held(scope, "__init__")).stream()
            .filter(one -> !one.isVariadic())
            .map(Shape.Parameter::name)
            .toList();
    QualifiedName owner = place.module().name().member(scope);
    List<Definition> members =
        Stream.of(
                place.recorded().namesIn(scope),
                place.run().attributes(new QualifiedName(type.module(), type.qualname())),
                fields)
            .flatMap(List::stream)
            .distinct()
            .filter(Identifiers::isName)
            .flatMap(member -> member(owner.member(member), ancestors).stream())
            .sorted(Comparator.comparing(Definition.Function.class::isInstance))
            .toList();
    return Definition.ClassDef.of(name, bases.stream().map(Annotation::written).toList(), members);
  }

  private Optional<Definition> member(QualifiedName name, List<ClassInfo> ancestors) {
    String simple = name.simpleName();
    Optional<Shape> value = place.recorded().onlyValue(ModuleNames.parent(name.qualname()), simple);
    boolean isSpecial = simple.startsWith("__") && !simple.equals("__init__");
    Optional<Definition> function =
        value
            .filter(one -> !(one instanceof Shape.Generated && isSpecial))
            .flatMap(one -> new HeldFunctions(place).of(name, one))
            .map(Definition.class::cast);
    if (function.isPresent()
        || simple.startsWith("_")
        || ancestors.stream().anyMatch(one -> one.ownMember(simple).isPresent())) {
      return function;
    }
    boolean isDescriptor =
        value.flatMap(place::classOf).flatMap(type -> type.lookUp("__get__")).isPresent();
    return Optional.of(
        Definition.Variable.of(simple, isDescriptor ? Annotation.UNKNOWN : place.inferred(name)));
  }
}
