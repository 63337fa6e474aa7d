package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.CallRules;
import dev.stubtrace.inferrer.constraint.GeneralSignatures;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.flow.CallResults;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.place.Describer;
import dev.stubtrace.inferrer.place.Resolver;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.variable.FunctionVariables;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the signatures of each function. */
public final class Generalizer {
  private static final List<SignatureRule> RULES =
      List.of(
          new ConstrainedVariables(),
          new LiteralParameters(),
          new TypeGuards(),
          new BuiltRecords(),
          new NoneTogether(),
          new GenericFunctions(),
          new SelfParameters(),
          new SpecialMethods());

  private final Evidence evidence;
  private final GenericClasses generics;
  private final Presentation presentation;

  public Generalizer(Evidence evidence) {
    this.evidence = evidence;
    this.generics = new GenericClasses(evidence);
    this.presentation = new Presentation(evidence);
  }

  /** Once the fixpoint is reached, the signatures that it found for some functions stand. */
  public InferredFunction generalize(Routine routine) {
    GeneralSignatures signatures =
        evidence.solution().store().signaturesOf(routine).orElseGet(() -> signaturesOf(routine));
    InferredSignature general = signatures.single();
    return new InferredFunction(
        signatures.overloads().stream().map(one -> presentation.of(one, routine)).toList(),
        presentation.of(general, routine),
        presentation.of(plain(routine), routine),
        decorated(routine, general).map(one -> presentation.of(one, routine)),
        new SeenCalls(evidence).of(routine));
  }

  public GeneralSignatures signaturesOf(Routine routine) {
    InferredSignature general = general(routine);
    return new GeneralSignatures(general, new Overloads(evidence, routine, general).split());
  }

  /** What callers have to know of the signatures that a function will get. */
  public CallRules callRulesOf(Routine routine, GeneralSignatures signatures) {
    return new CallRuleReader(evidence, routine).read(signatures.single(), signatures.overloads());
  }

  private InferredSignature general(Routine routine) {
    ProbeBindings bindings = bindingsIn(routine);
    InferredSignature general = described(routine, bindings);
    Set<Type.Variable> lone = loneVariables(general, routine);
    if (!lone.isEmpty()) {
      general = described(routine, bindings.without(lone));
    }
    for (SignatureRule rule : RULES) {
      general = rule.apply(general, routine, evidence);
    }
    return general;
  }

  /** The signature with the result that the decorators make of its own, if that is another. */
  private Optional<InferredSignature> decorated(Routine routine, InferredSignature own) {
    Inferred effect = evidence.solution().of(new Slot.OfDecoratedResult(routine));
    if (effect.type().isDynamic()) {
      return Optional.empty();
    }
    Type made = CallResults.ofCall(routine, own.result().type(), evidence.algebra());
    Type result = evidence.algebra().plain(CallResults.decorated(routine, effect.type(), made));
    List<Inferred> parameters =
        result.variables().containsAll(made.variables())
            ? own.parameters()
            : parameters(routine, new Describer(evidence, bindingsOfClass(routine))::parameter);
    return Optional.of(new InferredSignature(parameters, effect.withType(result)));
  }

  /** A variable relates nothing where the other place of its value is too blurred to show it. */
  private Set<Type.Variable> loneVariables(InferredSignature signature, Routine routine) {
    if (typesOf(signature).allMatch(type -> type.variables().isEmpty())) {
      return Set.of();
    }
    List<Type.Variable> mentions = new ArrayList<>();
    typesOf(presentation.of(signature, routine))
        .forEach(
            type ->
                type.walk(
                    part -> {
                      if (part instanceof Type.Variable variable) {
                        mentions.add(variable);
                      }
                    }));
    return mentions.stream()
        .filter(variable -> variable.scope().equals(routine.dottedName()))
        .filter(variable -> Collections.frequency(mentions, variable) == 1)
        .collect(Collectors.toSet());
  }

  private static Stream<Type> typesOf(InferredSignature signature) {
    return Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
        .map(Inferred::type);
  }

  private InferredSignature described(Routine routine, ProbeBindings bindings) {
    Inferred result = evidence.solution().of(new Slot.OfResult(routine));
    Type type =
        bindings
            .of(Probe.of(new Slot.OfResult(routine)))
            .orElseGet(() -> new Resolver(evidence, bindings, routine).resolve(result.type()));
    return new InferredSignature(
        parameters(routine, new Describer(evidence, bindings)::parameter),
        result.revise(type, bindings.reasonsFor(type)).withType(type));
  }

  /** A nested function shares the type variables of the outermost function around it. */
  private ProbeBindings bindingsIn(Routine routine) {
    return new FunctionVariables(evidence, routine.outermost()).addTo(bindingsOfClass(routine));
  }

  private ProbeBindings bindingsOfClass(Routine routine) {
    boolean seesInstance = routine.firstArgument() > 0 || routine.enclosing().isPresent();
    Optional<ClassInfo> owner = seesInstance ? routine.outermost().owner() : Optional.empty();
    return owner.map(generics::bindingsOf).orElse(ProbeBindings.NONE);
  }

  private InferredSignature plain(Routine routine) {
    Inferred result = evidence.solution().of(new Slot.OfResult(routine));
    return new InferredSignature(
        parameters(routine, this::plainParameter),
        result.isWritten() ? result : result.withType(evidence.algebra().plain(result.type())));
  }

  private Inferred plainParameter(Slot.OfParameter slot) {
    Inferred known = evidence.solution().of(slot);
    return known.withType(
        new Describer(evidence, ProbeBindings.NONE).asAnnotated(slot, known.type()));
  }

  private static List<Inferred> parameters(
      Routine routine, Function<Slot.OfParameter, Inferred> typeOf) {
    List<Inferred> parameters = new ArrayList<>();
    for (int i = 0; i < routine.parameters().size(); i++) {
      boolean isReceiver = i < routine.firstArgument();
      parameters.add(
          isReceiver ? Inferred.UNKNOWN : typeOf.apply(new Slot.OfParameter(routine, i)));
    }
    return parameters;
  }
}
