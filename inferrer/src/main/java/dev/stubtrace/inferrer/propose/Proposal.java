package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * A type to stand in the place of some alternatives of the plain type, or beside them.
 *
 * @param isPreferred whether the evidence speaks for it. Any other is only an option, which has to
 *     be likelier than the preferred type in order to be chosen
 */
public record Proposal(List<Type> replaced, Type type, Reason reason, boolean isPreferred) {
  public Proposal preferredIf(boolean condition) {
    return new Proposal(replaced, type, reason, condition);
  }

  public Proposal asOption() {
    return preferredIf(false);
  }
}
