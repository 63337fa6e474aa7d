package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reuses the aliases and protocols that the project defines. One fits if it says exactly what was
 * inferred, or if it covers that and the parameter is named after it or has most of its cases.
 */
final class ProjectTypes {
  private final Bounds bounds;
  private final Program program;

  ProjectTypes(Bounds bounds) {
    this.bounds = bounds;
    this.program = bounds.program();
  }

  Optional<PlaceRule.Revision> nameFor(Type type) {
    Type present = PartialTypes.withoutNone(type);
    if (PartialTypes.isBlank(type) || present.isDynamic() || !type.variables().isEmpty()) {
      return Optional.empty();
    }
    return bounds.evidence().codebase().namedTypes().stream()
        .filter(named -> isMeant(named, present))
        .findFirst()
        .flatMap(
            named ->
                PlaceRule.Revision.of(
                    PartialTypes.keepingNone(type, named),
                    "project-type",
                    "the project has a name for it"));
  }

  private boolean isMeant(Type named, Type type) {
    if (named instanceof Type.Instance protocol) {
      return (type instanceof Type.Protocol invented
              && (!isCallback(invented) || isNamedAfter(protocol.name()))
              && hasMembersOf(invented, protocol)
              && takesAllSeen(named))
          || (type instanceof Type.Callable
              && isNamedAfter(protocol.name())
              && program.isAssignable(named, Types.ANY_FUNCTION)
              && takesAllSeen(named));
    }
    Type meaning = program.expand(named);
    if (listsValuesOf(type, meaning)) {
      return NameHints.camelCase(((Type.Alias) named).name().simpleName())
              .toLowerCase(Locale.ROOT)
              .contains(bounds.nameHint().toLowerCase(Locale.ROOT))
          && hasAllConstants(meaning);
    }
    boolean isSuggested =
        isNamedAfter(((Type.Alias) named).name())
            || (type instanceof Type.Union
                && meaning instanceof Type.Union
                && meaning.alternatives().size() <= 2 * type.alternatives().size());
    return isSuggested
        && !meaning.alternatives().stream().anyMatch(Type::isDynamic)
        && (PartialTypes.admitsNone(bounds.evidence().typeOf(bounds.probe()))
            || !PartialTypes.admitsNone(meaning))
        && program.isAssignable(type, meaning)
        && meaning.alternatives().stream()
            .allMatch(
                wider -> type.alternatives().stream().anyMatch(one -> bounds.admits(one, wider)));
  }

  private static boolean listsValuesOf(Type type, Type meaning) {
    return meaning instanceof Type.Union
        && meaning.alternatives().stream()
            .allMatch(one -> one instanceof Type.Literal value && value.fallback().equals(type));
  }

  /** Whether the source shows some values of the place, and none that is not listed. */
  private boolean hasAllConstants(Type listed) {
    Stream<Type> passed =
        bounds.evidence().constraints().flowsInto(bounds.probe().root()).stream()
            .filter(flow -> bounds.probe().isRoot())
            .flatMap(flow -> flow.type().alternatives().stream());
    List<Type> constants =
        Stream.concat(
                passed,
                bounds.constraints(Constraint.Compared.class).stream()
                    .map(Constraint.Compared::constant))
            .filter(Type.Literal.class::isInstance)
            .toList();
    return !constants.isEmpty() && listed.alternatives().containsAll(constants);
  }

  private static boolean isCallback(Type.Protocol protocol) {
    return protocol.members().stream()
        .allMatch(member -> member.name().equals(Constraint.Invocation.CALL));
  }

  private boolean isNamedAfter(QualifiedName name) {
    return NameHints.camelCase(name.simpleName()).equalsIgnoreCase(bounds.nameHint());
  }

  private boolean hasMembersOf(Type.Protocol invented, Type.Instance protocol) {
    List<String> members =
        program.protocolMembers(program.classInfo(protocol.name()).orElseThrow());
    return invented.members().stream().map(Type.Protocol.Member::name).allMatch(members::contains);
  }

  private boolean takesAllSeen(Type protocol) {
    return PartialTypes.informative(bounds.evidence().typeOf(bounds.probe())).stream()
        .allMatch(
            one ->
                one instanceof Type.Opaque
                    || one instanceof Type.Callable
                    || program.isAssignable(one, protocol));
  }
}
