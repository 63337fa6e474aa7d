package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Offers any exception where the body does not care which standard one it is given. */
final class AnyException implements Rule {
  private static final String RULE = "any-exception";
  private static final Type.Instance BASE = Types.builtin("BaseException");
  private static final Type.Instance ORDINARY = Types.builtin("Exception");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (bounds.probe().isOutcome() || bounds.isDispatchedOn()) {
      return List.of();
    } else if (bounds.has(Constraint.Raised.class) && !bounds.isConstrained()) {
      return onlyRaised(bounds);
    }
    // Which exception a test provokes is chance, unless the source hands over that very kind.
    List<Proposal> proposals = new ArrayList<>();
    for (Type seen : bounds.kinds(one -> isStandard(one, bounds))) {
      for (Type.Instance base : List.of(ORDINARY, BASE)) {
        if (bounds.classes().derives(instanceOf(seen), base.name())) {
          Type wider = seen instanceof Type.ClassObject ? Types.classObject(base) : base;
          String why = "the source neither passes nor needs this kind of exception";
          Proposal proposal = bounds.replacing(seen, wider, RULE, why);
          proposals.add(proposal.preferredIf(!isPassedBySource(seen, bounds)));
        }
      }
    }
    return proposals;
  }

  private static List<Proposal> onlyRaised(Bounds bounds) {
    List<Type> exceptions = bounds.kinds(one -> isStandard(one, bounds));
    List<Type> tuples = bounds.kinds(AnyException::isTupleOfClasses);
    Type anyClass = Types.classObject(BASE);
    boolean cameAsClass = exceptions.stream().anyMatch(Type.ClassObject.class::isInstance);
    boolean cameAsInstance = exceptions.stream().anyMatch(Type.Instance.class::isInstance);
    // Whoever reads a public attribute back expects an instance.
    Type widened =
        !cameAsInstance
            ? anyClass
            : bounds.isPublished() && !cameAsClass ? BASE : Types.union(BASE, anyClass);
    return Stream.of(
            bounds.replacing(exceptions, widened, RULE, "it is only raised or caught"),
            bounds.replacing(tuples, Types.variadicTuple(anyClass), RULE, "it is only caught"))
        .filter(one -> !one.replaced().isEmpty())
        .toList();
  }

  /** {@code except} takes any number of classes. */
  private static boolean isTupleOfClasses(Type type) {
    return type instanceof Type.Tuple tuple
        && tuple.items().stream().allMatch(Type.ClassObject.class::isInstance);
  }

  private static boolean isPassedBySource(Type type, Bounds bounds) {
    return bounds.evidence().constraints().flowsInto(bounds.probe().root()).stream()
        .map(flow -> bounds.parts().at(flow.type(), bounds.probe().path()))
        .anyMatch(passed -> passed.alternatives().contains(type));
  }

  /** A project that passes exceptions of its own means those. */
  private static boolean isStandard(Type type, Bounds bounds) {
    return bounds.classes().isException(instanceOf(type))
        && bounds.classes().isFromStub(instanceOf(type));
  }

  private static Type instanceOf(Type type) {
    return type instanceof Type.ClassObject object ? object.instance() : type;
  }
}
