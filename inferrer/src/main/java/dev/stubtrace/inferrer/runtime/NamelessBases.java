package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.inferrer.skeleton.RecordedBases;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.tracer.model.ClassRef;
import java.util.List;

/**
 * Names the computed bases of a class, such as {@code db.Model}, by private classes with their
 * members.
 */
final class NamelessBases implements ClassRule {
  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    if (!type.bases().contains(Annotation.written(Term.incomplete()))) {
      return type;
    }
    RecordedBases recorded = new RecordedBases(body.in(((ClassScope) body.scope()).parent()));
    RecordedClassBodies bodies = new RecordedClassBodies(body.in(body.module()), helpers);
    ClassRef made = recorded.classNamed(type.name()).orElse(null);
    if (made == null
        || made.ancestors().stream()
            .allMatch(base -> body.recorded().scopeOfBase(base).isEmpty())) {
      return type;
    }
    List<Annotation> bases =
        recorded.of(made, bodies::standInFor).stream().map(Annotation::written).toList();
    return withInheritedAttributes(type, body).withBases(type.inferredParameters(), bases);
  }

  /** The methods of such a base may set attributes, which only the instances of this class show. */
  private static Definition.ClassDef withInheritedAttributes(
      Definition.ClassDef type, Namespace body) {
    ClassInfo info = body.owner().orElseThrow();
    return type.with(
        body.run().attributes(info.name()).stream()
            .filter(name -> !name.startsWith("_") && Identifiers.isName(name))
            .filter(name -> info.lookUp(name).isEmpty() && type.member(name).isEmpty())
            .<Definition>map(name -> body.undeclared(body.qualified(name)))
            .toList());
  }
}
