package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NotImplementedResult;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.SeenCall;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists the distinct calls of a function as a reader is shown them, the most frequent first. */
public record SeenCalls(Evidence evidence) {

  public List<SeenCall> of(Routine routine) {
    Map<SeenCall, Long> counts = new LinkedHashMap<>();
    for (ObservedCall call : evidence.observations().callsOf(routine)) {
      counts.merge(uncounted(routine, call), call.count(), Long::sum);
    }
    return counts.entrySet().stream()
        .map(entry -> counted(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingLong(SeenCall::count).reversed())
        .toList();
  }

  private SeenCall uncounted(Routine routine, ObservedCall call) {
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Slot.OfParameter slot = new Slot.OfParameter(routine, i);
      arguments.add(shown(evidence.algebra().parts().annotationOf(slot, call.arguments().get(i))));
    }
    boolean raised =
        !call.succeeded() && !call.result().equals(NotImplementedResult.NOT_IMPLEMENTED);
    Type outcome =
        routine.isGenerator() && !raised ? Types.typing("Iterator", call.yielded()) : call.result();
    return new SeenCall(List.copyOf(arguments), shown(outcome), raised, 0);
  }

  private static SeenCall counted(SeenCall call, long count) {
    return new SeenCall(call.arguments(), call.outcome(), call.raised(), count);
  }

  private static Type shown(Type type) {
    return type.transform(SeenCalls::shownPart);
  }

  private static Type shownPart(Type part) {
    if (part instanceof Type.Keyed dict) {
      return ClassHierarchy.asDict(dict);
    }
    boolean isEmpty = part instanceof Type.Instance && part.children().contains(Types.NEVER);
    return isEmpty ? ClassHierarchy.bare(part) : Types.widenLiterals(part);
  }
}
