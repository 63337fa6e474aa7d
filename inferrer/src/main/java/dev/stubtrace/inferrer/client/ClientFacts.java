package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the clients do with the types that they are given.
 *
 * @param uses of results and variables, by the probe for the part that is used
 * @param arguments the types that a checker sees in the calls
 */
record ClientFacts(
    Map<Probe, List<Located<Use>>> uses, Map<Slot.OfParameter, List<Located<Type>>> arguments) {

  /** A fact, and the place in a client that shows it. */
  record Located<T>(T fact, String module, int line) {
    /** A reason stands at a line of the stub's own source, so it names the client in its words. */
    Reason reasonFor(Inferred revised, String words) {
      int ownLine = revised.reasons().stream().mapToInt(Reason::line).findFirst().orElse(1);
      return new Reason("client", "line " + line + " of " + module + " " + words, ownLine);
    }
  }

  static ClientFacts empty() {
    return new ClientFacts(new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  void add(Summary summary, String module, ExpectedFailures failures) {
    for (Use use : summary.uses()) {
      if (!use.probe().isInParameter() && !failures.includes(use.line())) {
        uses.computeIfAbsent(use.probe(), key -> new ArrayList<>())
            .add(new Located<>(use, module, use.line()));
      }
    }
    for (Flow flow : summary.flows()) {
      if (flow.kind() == Flow.Kind.ARGUMENT
          && flow.target() instanceof Slot.OfParameter parameter
          && !failures.includes(flow.line())) {
        arguments
            .computeIfAbsent(parameter, key -> new ArrayList<>())
            .add(new Located<>(flow.type(), module, flow.line()));
      }
    }
  }
}
