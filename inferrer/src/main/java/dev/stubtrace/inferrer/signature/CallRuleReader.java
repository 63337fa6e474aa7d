package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.CallRules;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reduces the signatures of a function to what its callers need and its probes do not tell. */
public record CallRuleReader(Evidence evidence, Routine routine) {

  public CallRules read(List<InferredSignature> overloads) {
    InferredSignature single = overloads.get(0);
    if (single.result().type() instanceof Type.Guard guard) {
      return new CallRules(
          Optional.of(new Type.Guard(guard.narrowed(), isTrueOfAll(guard.narrowed()))),
          0,
          List.of());
    }
    List<InferredSignature> forms = overloads.size() > 1 ? overloads : byConstraint(single);
    if (overloads.size() > 1
        && overloads.stream().anyMatch(one -> !one.result().type().variables().isEmpty())) {
      // The probes of the result already say which argument comes back.
      return CallRules.NONE;
    }
    for (int position : routine.argumentPositions()) {
      if (!routine.isVariadic(position)
          && forms.stream().map(one -> one.parameter(position).type()).distinct().count() > 1) {
        return new CallRules(
            Optional.empty(), position, forms.stream().map(one -> caseOf(one, position)).toList());
      }
    }
    return CallRules.NONE;
  }

  /** If so, a false result rules the type out. */
  private boolean isTrueOfAll(Type narrowed) {
    Body body = evidence.specialize(routine, Map.of(routine.firstArgument(), narrowed));
    return body.exits().stream().noneMatch(Body.Exit::mayBeFalse);
  }

  /** A signature with a constrained variable is one overload for each constraint. */
  private static List<InferredSignature> byConstraint(InferredSignature signature) {
    for (Type.Variable variable : signature.result().type().variables()) {
      if (!variable.constraints().isEmpty()) {
        return variable.constraints().stream()
            .map(one -> substituted(signature, Map.of(variable, one)))
            .toList();
      }
    }
    return List.of();
  }

  private static InferredSignature substituted(
      InferredSignature signature, Map<Type.Variable, Type> values) {
    UnaryOperator<Inferred> fix = one -> one.withType(one.type().substitute(values));
    return new InferredSignature(
        signature.parameters().stream().map(fix).toList(),
        fix.apply(signature.result()),
        Set.copyOf(IntStream.range(0, signature.parameters().size()).boxed().toList()));
  }

  private static CallRules.Case caseOf(InferredSignature form, int position) {
    return new CallRules.Case(
        form.parameter(position).type(),
        !form.withoutDefault().contains(position),
        form.result().type());
  }
}
