package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/**
 * Declares each attribute that a descriptor stood for so that a checker reads it as the run did: as
 * its value on an instance, and as whatever the class gave on the class.
 */
final class DescriptorAttributes implements ClassRule {
  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    return type.mapMembers(
        member ->
            body.descriptor(member.name())
                .map(found -> revise(member, found, body, helpers))
                .orElse(member));
  }

  /** All that may be assigned to an attribute with such a value. */
  static Type assignable(Type value, Type assigned, Program program) {
    return Types.union(
        value,
        PartialTypes.filter(
            assigned, one -> !one.contains(Type::isDynamic) && !program.isAssignable(one, value)));
  }

  private static Definition revise(
      Definition member, InferredDescriptor descriptor, Namespace body, HelperClasses helpers) {
    if (member instanceof Definition.Variable variable && variable.annotation().written() == null) {
      return declare(member.name(), variable.annotation(), descriptor, body, helpers);
    }
    // A checker reads a property through its class as the property itself, which is right for most.
    if (member instanceof Definition.Function getter
        && Accessors.isGetter(getter)
        && !descriptor.givesItself()
        && body.scope().symbol(member.name()).stream()
            .anyMatch(one -> one.declarations().size() == 1)) {
      return declare(
          member.name(), onInstance(getter, descriptor, body), descriptor, body, helpers);
    }
    return member;
  }

  /** The getter's inferred result may be too wide, since it may also run for the class. */
  private static Annotation onInstance(
      Definition.Function getter, InferredDescriptor descriptor, Namespace body) {
    Annotation result = getter.headers().get(0).result();
    Type seen = descriptor.onInstance();
    if (result.written() == null) {
      return result.map(own -> PartialTypes.isBlank(seen) ? own : seen);
    }
    return Annotation.defined(
        getter.node() == null
            ? Types.UNKNOWN
            : body.program().declarations().function(body.scope(), getter.node()).declaredResult());
  }

  private static Definition declare(
      String name,
      Annotation value,
      InferredDescriptor descriptor,
      Namespace body,
      HelperClasses helpers) {
    Type onClass = descriptor.onClass();
    Type onInstance = value.type();
    if (descriptor.telling().isPresent()) {
      return Definition.Variable.of(name, value.map(unused -> descriptor.telling().get()));
    } else if (!descriptor.givesItself() && PartialTypes.isBlank(onInstance)) {
      return Definition.Variable.of(name, onClass.isDynamic() ? value : Annotation.defined(onClass))
          .asClassVariable();
    } else if (!descriptor.givesItself()
        && !onClass.isDynamic()
        && body.program().isAssignable(onClass, onInstance)) {
      return Definition.Variable.of(name, value).asClassVariable();
    }
    // None is what a library sets until it has a value.
    Type assigned = PartialTypes.withoutNone(descriptor.assigned());
    Type taken = assignable(onInstance, assigned, body.program());
    Type helper = DescriptorHelper.of(onClass, onInstance, taken, helpers);
    Definition.Variable field = Definition.Variable.of(name, value.map(unused -> helper));
    // An annotation alone would make a field of it in a dataclass.
    return body.owner().orElseThrow().dataclass().isPresent() ? field.asClassVariable() : field;
  }
}
