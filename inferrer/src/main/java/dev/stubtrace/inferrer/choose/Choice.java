package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.propagate.Evidence;
import java.util.function.Consumer;

final class Choice {
  Choice(Evidence evidence, ClientEvidence clients, Consumer<Example> onChoice) {}

  Inferred among(Candidates candidates) {
    return candidates.all().toList().get(0);
  }
}
