package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Declined;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.evidence.ObservedCall;
import dev.stubtrace.inferrer.finding.FunctionFinding;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.finding.SeenCall;
import dev.stubtrace.inferrer.place.Bindings;
import dev.stubtrace.inferrer.place.Describer;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.variable.FunctionVariables;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the signatures of each function. */
public final class Generalizer {
  private static final List<SignatureRule> RULES =
      List.of(
          new ConstrainedVariables(),
          new ClosedValues(),
          new Predicates(),
          new BuiltRecords(),
          new Peers(),
          new SpecialMethods());

  private final Evidence evidence;
  private final GenericClasses generics;
  private final Presentation presentation;

  public Generalizer(Evidence evidence, GenericClasses generics, Presentation presentation) {
    this.evidence = evidence;
    this.generics = generics;
    this.presentation = presentation;
  }

  public FunctionFinding generalize(Routine routine) {
    InferredSignature general = described(routine);
    for (SignatureRule rule : RULES) {
      general = rule.apply(general, routine, evidence);
    }
    List<InferredSignature> overloads = new Overloads(evidence, routine).split(general);
    return new FunctionFinding(
        overloads.stream().map(one -> presentation.of(one, routine)).toList(),
        presentation.of(general, routine),
        presentation.of(plain(routine), routine),
        seenCalls(routine));
  }

  private InferredSignature described(Routine routine) {
    Routine outermost = routine;
    while (outermost.enclosing().isPresent()) {
      outermost = outermost.enclosing().get();
    }
    Bindings ofClass =
        outermost
            .owner()
            .filter(owner -> routine.firstArgument() > 0 || routine.enclosing().isPresent())
            .map(generics::bindingsOf)
            .orElse(Bindings.NONE);
    Bindings bindings = new FunctionVariables(evidence, outermost).addTo(ofClass);
    Describer describer = new Describer(evidence, bindings);
    Inferred result = evidence.knowledge().of(new Slot.OfResult(routine));
    Type type =
        bindings
            .of(Probe.of(routine, Probe.RESULT))
            .orElseGet(() -> describer.resolve(result.type()));
    List<Reason> reasons = bindings.reasonsFor(type);
    return new InferredSignature(
        parameters(routine, describer::parameter), result.revise(type, reasons).withType(type));
  }

  private InferredSignature plain(Routine routine) {
    Describer describer = new Describer(evidence, Bindings.NONE);
    Inferred result = evidence.knowledge().of(new Slot.OfResult(routine));
    return new InferredSignature(
        parameters(
            routine,
            slot ->
                evidence
                    .knowledge()
                    .of(slot)
                    .withType(describer.asAnnotated(slot, evidence.knowledge().typeOf(slot)))),
        result.isWritten() ? result : result.withType(evidence.algebra().plain(result.type())));
  }

  private static List<Inferred> parameters(
      Routine routine, Function<Slot.OfParameter, Inferred> typeOf) {
    return IntStream.range(0, routine.parameters().size())
        .mapToObj(
            i ->
                i < routine.firstArgument()
                    ? Inferred.UNKNOWN
                    : typeOf.apply(new Slot.OfParameter(routine, i)))
        .toList();
  }

  private List<SeenCall> seenCalls(Routine routine) {
    Describer describer = new Describer(evidence, Bindings.NONE);
    Map<SeenCall, Long> counts = new LinkedHashMap<>();
    for (ObservedCall call : evidence.observations().callsOf(routine)) {
      List<Type> arguments =
          IntStream.range(0, call.arguments().size())
              .mapToObj(
                  i ->
                      Presentation.asSeen(
                          describer.asAnnotated(
                              new Slot.OfParameter(routine, i), call.arguments().get(i))))
              .toList();
      boolean raised = !call.succeeded() && !call.result().equals(Declined.NOT_IMPLEMENTED);
      Type outcome =
          routine.isGenerator() && !raised
              ? Types.typing("Iterator", call.yielded())
              : call.result();
      counts.merge(
          new SeenCall(arguments, Presentation.asSeen(outcome), raised, 0),
          call.count(),
          Long::sum);
    }
    return counts.entrySet().stream()
        .map(
            seen ->
                new SeenCall(
                    seen.getKey().arguments(),
                    seen.getKey().outcome(),
                    seen.getKey().raised(),
                    seen.getValue()))
        .sorted(Comparator.comparingLong(SeenCall::count).reversed())
        .toList();
  }
}
