package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/**
 * Declares each attribute that a descriptor stood for so that a checker reads it as the run did: as
 * its value on an instance, and as whatever the class gave on the class.
 */
final class DescriptorAttributes implements ClassRule {
  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    return type.withMembers(
        type.members().stream()
            .map(
                member ->
                    body.descriptor(member.name())
                        .flatMap(found -> revise(member, found, body, helpers))
                        .orElse(member))
            .toList());
  }

  /** All that may be assigned to an attribute with such a value. */
  static Type assignable(Type value, Type assigned, Program program) {
    return Types.union(
        value,
        PartialTypes.filter(
            assigned, one -> !one.contains(Type::isDynamic) && !program.isAssignable(one, value)));
  }

  private static Optional<Definition> revise(
      Definition member, InferredDescriptor descriptor, Namespace body, HelperClasses helpers) {
    if (member instanceof Definition.Variable variable && variable.annotation().written() == null) {
      return Optional.of(
          declare(variable.name(), variable.annotation(), descriptor, body, helpers));
    }
    // A checker reads a property through its class as the property itself, which is right for most.
    if (member instanceof Definition.Function getter
        && Accessors.isGetter(getter)
        && !descriptor.givesItself()
        && body.scope()
            .symbol(member.name())
            .filter(symbol -> symbol.declarations().size() == 1)
            .isPresent()) {
      // The getter may also run for the class, and give something else there.
      Annotation result = getter.headers().get(0).result();
      return Optional.of(
          declare(
              getter.name(),
              result.written() == null
                  ? result.map(
                      own ->
                          PartialTypes.isBlank(descriptor.onInstance())
                              ? own
                              : descriptor.onInstance())
                  : Annotation.defined(writtenResult(getter, body)),
              descriptor,
              body,
              helpers));
    }
    return Optional.empty();
  }

  private static Type writtenResult(Definition.Function getter, Namespace body) {
    return getter.node() == null
        ? Types.UNKNOWN
        : body.program().declarations().function(body.scope(), getter.node()).declaredResult();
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
      return Definition.Variable.of(
          name, value.map(unused -> descriptor.telling().get()), Qualifier.NONE);
    } else if (!descriptor.givesItself() && PartialTypes.isBlank(onInstance)) {
      return Definition.Variable.of(
          name, onClass.isDynamic() ? value : Annotation.defined(onClass), Qualifier.CLASS_VAR);
    } else if (!descriptor.givesItself()
        && !onClass.isDynamic()
        && body.program().isAssignable(onClass, onInstance)) {
      return Definition.Variable.of(name, value, Qualifier.CLASS_VAR);
    }
    // None is what a library sets until it has a value.
    Type helper =
        DescriptorHelper.of(
            onClass,
            onInstance,
            assignable(onInstance, PartialTypes.withoutNone(descriptor.assigned()), body.program()),
            helpers);
    // An annotation alone would make a field of it in a dataclass.
    return Definition.Variable.of(
        name,
        value.map(unused -> helper),
        body.owner().orElseThrow().dataclass().isPresent() ? Qualifier.CLASS_VAR : Qualifier.NONE);
  }
}
