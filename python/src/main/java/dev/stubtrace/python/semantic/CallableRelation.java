package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Assignability to a callable: every call that the target allows must suit the source. */
final class CallableRelation {
  private final Relation relation;

  CallableRelation(Relation relation) {
    this.relation = relation;
  }

  boolean assign(Type source, List<Signature> wanted) {
    List<Signature> given = relation.program.signaturesOf(source);
    BooleanSupplier test =
        () ->
            wanted.stream()
                .allMatch(
                    target ->
                        given.stream()
                            .anyMatch(one -> relation.attempt(() -> assign(one, target))));
    return source.signatures().isEmpty()
        ? relation.assuming(source, Types.callable(wanted), test)
        : test.getAsBoolean();
  }

  private boolean assign(Signature generic, Signature wanted) {
    Solver solver = relation.solver;
    // A ParamSpec that takes all the parameters takes their variables along, unsolved.
    boolean isCaptured =
        wanted.fixedParameters().isEmpty() && wanted.paramSpec().filter(solver::isOpen).isPresent();
    Signature source = isCaptured ? generic : solver.openFresh(generic);
    Signature target = solver.withKnownParameterLists(wanted);
    return new ParameterRelation(
                relation,
                relation.views.withKeysSpread(source),
                relation.views.withKeysSpread(target))
            .holds()
        && relation.assign(source.result(), target.result());
  }
}
