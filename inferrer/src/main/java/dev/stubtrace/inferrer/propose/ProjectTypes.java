package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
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
          && bounds.algebra().holds(present, meaning)
          && (isShownToFit(present, meaning, bounds) || nameOf(named).equals(hintOf(bounds)))) {
        proposals.add(
            bounds
                .instead(named, "project-type", "the project has a name for it")
                .preferredIf(bounds.probe().isInParameter() && isMeant(named, present, bounds)));
      }
    }
    return proposals;
  }

  /**
   * The run shows too little of a function or a stand-in to rule any type out. So only the calls in
   * the body can speak for the type of a function.
   */
  private static boolean isShownToFit(Type present, Type meaning, Bounds bounds) {
    if (present.contains(Type.Opaque.class::isInstance)) {
      return false;
    }
    Type data = PartialTypes.filter(meaning, one -> !(one instanceof Type.Callable));
    Type rest = PartialTypes.filter(present, one -> !bounds.algebra().holds(one, data));
    return rest instanceof Type.Never
        || (rest.alternatives().stream().allMatch(Type.Callable.class::isInstance)
            && isCalledAs(meaning, bounds));
  }

  /** Whether some call has known arguments, and each function among the types takes every call. */
  private static boolean isCalledAs(Type meaning, Bounds bounds) {
    List<Constraint.Invocation> calls = bounds.calls();
    Predicate<Argument> isKnown =
        one -> one.kind() == Argument.Kind.POSITIONAL && !Probe.erase(one.type()).isDynamic();
    Predicate<Type> takesAll =
        function ->
            calls.stream().allMatch(call -> bounds.operations().takesArguments(function, call));
    return calls.stream().anyMatch(call -> call.arguments().stream().allMatch(isKnown))
        && meaning.alternatives().stream()
            .filter(Type.Callable.class::isInstance)
            .allMatch(takesAll);
  }

  private static boolean isMeant(Type named, Type present, Bounds bounds) {
    Type meaning = bounds.program().expand(named);
    if (meaning.alternatives().stream().allMatch(Type.Literal.class::isInstance)) {
      return nameOf(named).contains(hintOf(bounds)) && hasAllConstants(meaning, bounds);
    }
    boolean hasMostCases =
        present instanceof Type.Union
            && meaning instanceof Type.Union
            && meaning.alternatives().size() <= 2 * present.alternatives().size();
    return (nameOf(named).equals(hintOf(bounds)) || hasMostCases)
        && (PartialTypes.admitsNone(bounds.plain()) || !PartialTypes.admitsNone(meaning));
  }

  private static String nameOf(Type named) {
    QualifiedName qualified =
        named instanceof Type.Alias alias ? alias.name() : ((Type.Instance) named).name();
    return NameHints.camelCase(qualified.simpleName()).toLowerCase(Locale.ROOT);
  }

  private static String hintOf(Bounds bounds) {
    return bounds.nameHint().toLowerCase(Locale.ROOT);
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
