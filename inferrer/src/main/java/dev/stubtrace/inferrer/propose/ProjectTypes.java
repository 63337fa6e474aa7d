package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Offers the aliases and protocols of the project that hold the plain type. One is preferred if the
 * parameter is named after it, or if the plain type has most of its cases.
 */
public final class ProjectTypes implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    Type present = Types.union(bounds.kinds());
    if (bounds.probe().isStarred()
        || present.isDynamic()
        || present instanceof Type.Never
        || !present.variables().isEmpty()
        || bounds.parts().partsOf(present).keySet().stream().anyMatch(bounds::binds)) {
      return List.of();
    }
    List<Proposal> proposals = new ArrayList<>();
    for (Type named : bounds.evidence().codebase().namedTypes()) {
      Type meaning = bounds.program().expand(named);
      if (meaning.alternatives().stream()
              .noneMatch(one -> one.isDynamic() || one.equals(Types.OBJECT))
          && bounds.algebra().holds(present, meaning)) {
        proposals.add(
            bounds
                .instead(named, "project-type", "the project has a name for it")
                .preferredIf(bounds.probe().isInParameter() && isMeant(named, present, bounds)));
      }
    }
    return proposals;
  }

  private static boolean isMeant(Type named, Type present, Bounds bounds) {
    Type meaning = bounds.program().expand(named);
    QualifiedName qualified =
        named instanceof Type.Alias alias ? alias.name() : ((Type.Instance) named).name();
    String name = NameHints.camelCase(qualified.simpleName()).toLowerCase(Locale.ROOT);
    String hint = bounds.nameHint().toLowerCase(Locale.ROOT);
    if (meaning.alternatives().stream().allMatch(Type.Literal.class::isInstance)) {
      return name.contains(hint) && hasAllConstants(meaning, bounds);
    }
    // Any alias of a function type holds a function of the run, and any alias at all a stand-in.
    boolean hasMostCases = present instanceof Type.Union
            && !present.contains(one -> one instanceof Type.Opaque)
            && !present.alternatives().stream().allMatch(Type.Callable.class::isInstance)
            && meaning instanceof Type.Union
            && meaning.alternatives().size() <= 2 * present.alternatives().size();
    return (name.equals(hint) || hasMostCases)
        && (PartialTypes.admitsNone(bounds.plain()) || !PartialTypes.admitsNone(meaning));
  }

  /** Whether the source shows some values of the parameter, and none that is not listed. */
  private static boolean hasAllConstants(Type listed, Bounds bounds) {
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
}
