package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.StubView;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.flow.CallResults;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.signature.LinkedTypes;
import dev.stubtrace.inferrer.signature.Overloads;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Decides the annotations of functions and variables, each when it is first asked for. A parameter
 * waits for that of its base, and a value for the parameters whose arguments come out in it.
 */
public final class Chooser {
  /** The decided parameters of one function, and the plain ones. */
  private record Parameters(ProbeBindings bindings, List<Inferred> chosen, List<Inferred> plain) {}

  private final Evidence evidence;
  private final ClientEvidence clients;
  private final Function<Candidates, Inferred> choice;
  private final Map<Routine, LimitLog.Logged<Parameters>> parameters = new ConcurrentHashMap<>();
  private final Map<Routine, LimitLog.Logged<InferredFunction>> functions =
      new ConcurrentHashMap<>();

  private final Map<Map.Entry<Slot, String>, LimitLog.Logged<Inferred>> variables =
      new ConcurrentHashMap<>();

  private Chooser(
      Evidence evidence, ClientEvidence clients, Function<Candidates, Inferred> choice) {
    this.evidence = evidence;
    this.clients = clients;
    this.choice = choice;
  }

  /**
   * Takes the preferred candidates, for reading the callers and the clients before the real choice.
   */
  public static Chooser draft(Evidence evidence) {
    return new Chooser(evidence, ClientEvidence.NONE, Candidates::preferred);
  }

  public static Chooser of(Evidence evidence, ClientEvidence clients) {
    return new Chooser(evidence, clients, new Choice(evidence, clients)::among);
  }

  /** {@code onChoice} hears of each choice, with all that it could rest on. */
  public static Chooser forTraining(
      Evidence evidence, ClientEvidence clients, Consumer<Example> onChoice) {
    Choice choice = new Choice(evidence, clients);
    return new Chooser(
        evidence,
        clients,
        candidates -> {
          onChoice.accept(choice.exampleOf(candidates));
          return choice.among(candidates);
        });
  }

  public InferredFunction function(Routine routine) {
    return remembered(functions, routine, this::decide);
  }

  /** {@code owner} is the class whose type variables an attribute may use. */
  public Inferred variable(Slot.OfVariable slot, Optional<ClassInfo> owner) {
    if (evidence.solution().typeOf(slot) instanceof Type.Unknown) {
      return Inferred.UNKNOWN;
    }
    ProbeBindings bindings =
        owner.map(new GenericClasses(evidence)::bindingsOf).orElse(ProbeBindings.NONE);
    String scope = owner.map(info -> info.name().toString()).orElse(slot.name().module());
    return remembered(
        variables,
        Map.entry(slot, scope),
        key ->
            choice.apply(
                new ValueCandidates(evidence, clients, bindings, this::annotationOf, slot, scope)
                    .gather(List.of())));
  }

  /** What a client is told, which is nothing of its own functions and variables. */
  public StubView asStubs() {
    Codebase codebase = evidence.codebase();
    return new StubView(
        new Operations(evidence.algebra()),
        routine ->
            Optional.of(routine)
                .filter(one -> codebase.holds(one.definition()))
                .map(this::function),
        slot ->
            Optional.of(slot.name())
                .filter(codebase::holds)
                .map(name -> variable(slot, ownerOf(name))));
  }

  private Optional<ClassInfo> ownerOf(QualifiedName variable) {
    String owner = ModuleNames.parent(variable.qualname());
    return evidence.program().classInfo(new QualifiedName(variable.module(), owner));
  }

  Inferred parameter(Slot.OfParameter slot) {
    return parametersOf(slot.routine()).chosen().get(slot.position());
  }

  private Type annotationOf(Slot.OfParameter slot) {
    if (!evidence.codebase().holds(slot.definition())) {
      return Types.UNKNOWN;
    }
    // A nested function shows only inside a result, where X | Incomplete would read badly.
    Inferred chosen = parameter(slot);
    return chosen.isHedged() && slot.routine().enclosing().isPresent() ? Types.ANY : chosen.type();
  }

  private Parameters parametersOf(Routine routine) {
    return remembered(parameters, routine, one -> parametersWith(one, bindingsOf(one), choice));
  }

  /**
   * No lock is held meanwhile, since one decision asks for others. Two threads get equal answers.
   */
  private static <K, T> T remembered(
      Map<K, LimitLog.Logged<T>> known, K subject, Function<K, T> decide) {
    LimitLog.Logged<T> found = known.get(subject);
    if (found == null) {
      found = LimitLog.during(() -> decide.apply(subject));
      known.put(subject, found);
    }
    return found.reuse();
  }

  private Parameters parametersWith(
      Routine routine, ProbeBindings bindings, Function<Candidates, Inferred> pick) {
    var gathered =
        new ParameterCandidates(evidence, clients, bindings, Contract.of(routine, this, evidence));
    List<Inferred> chosen = new ArrayList<>();
    List<Inferred> plain = new ArrayList<>();
    for (int position = 0; position < routine.parameters().size(); position++) {
      Slot.OfParameter slot = new Slot.OfParameter(routine, position);
      Inferred known = evidence.solution().of(slot);
      if (position < routine.firstArgument()) {
        chosen.add(
            Inferred.UNKNOWN.revise(bindings.of(Probe.of(slot)).orElse(Types.UNKNOWN), List.of()));
        plain.add(Inferred.UNKNOWN);
      } else if (known.isWritten()) {
        chosen.add(known.withType(evidence.algebra().parts().annotationOf(slot, known.type())));
        plain.add(chosen.get(position));
      } else {
        Candidates candidates = gathered.of(slot);
        chosen.add(pick.apply(candidates));
        plain.add(candidates.plain());
      }
    }
    return new Parameters(bindings, chosen, plain);
  }

  /** A nested function shares the type variables of the outermost function around it. */
  private ProbeBindings bindingsOf(Routine routine) {
    if (routine.enclosing().isPresent()) {
      return parametersOf(routine.outermost()).bindings();
    }
    ProbeBindings proposed = LinkedTypes.addTo(bindingsOfClass(routine), routine, evidence);
    return proposed.without(idleVariables(routine, proposed));
  }

  private ProbeBindings bindingsOfClass(Routine routine) {
    return routine
        .owner()
        .filter(owner -> routine.firstArgument() > 0)
        .map(new GenericClasses(evidence)::bindingsOf)
        .orElse(ProbeBindings.NONE);
  }

  /**
   * The variables that would relate nothing: a docstring or a base has another type for the
   * parameter, or the place where the value comes out is too blurred to show it.
   */
  private Set<Type.Variable> idleVariables(Routine routine, ProbeBindings bindings) {
    Set<Type.Variable> own = new HashSet<>();
    for (ProbeBindings.Binding binding : bindings.bound().values()) {
      binding.type().variables().stream().filter(routine::declares).forEach(own::add);
    }
    if (own.isEmpty()) {
      return own;
    }
    List<Inferred> draft =
        new ArrayList<>(parametersWith(routine, bindings, Candidates::preferred).chosen());
    Set<Type.Variable> idle = new HashSet<>();
    for (Probe probe : bindings.bound().keySet()) {
      if (probe.isInParameter()
          && probe.belongsTo(routine)
          && bindings.of(probe).orElseThrow() instanceof Type.Variable variable
          && own.contains(variable)
          && !draft.get(probe.position()).type().variables().contains(variable)) {
        idle.add(variable);
      }
    }
    // Other functions are left plain, since their own choice may be waiting for this one.
    Function<Slot.OfParameter, Type> plain =
        slot ->
            slot.routine().isWithin(routine)
                ? parametersWith(slot.routine(), bindings, Candidates::preferred)
                    .chosen()
                    .get(slot.position())
                    .type()
                : evidence.algebra().parts().annotationOf(slot, evidence.solution().typeOf(slot));
    Slot result = new Slot.OfResult(routine);
    draft.add(
        new ValueCandidates(
                evidence, ClientEvidence.NONE, bindings, plain, result, routine.dottedName())
            .gather(List.of())
            .preferred());
    List<Type> parts = new ArrayList<>();
    draft.forEach(one -> one.type().walk(parts::add));
    own.stream().filter(variable -> Collections.frequency(parts, variable) < 2).forEach(idle::add);
    return idle;
  }

  private InferredFunction decide(Routine routine) {
    Parameters taken = parametersOf(routine);
    Slot slot = new Slot.OfResult(routine);
    var values =
        new ValueCandidates(
            evidence, clients, taken.bindings(), this::annotationOf, slot, routine.dottedName());
    Inferred known = evidence.solution().of(slot);
    Optional<Candidates> results =
        known.isWritten()
            ? Optional.empty()
            : Optional.of(values.gather(Contract.of(routine, this, evidence)));
    InferredSignature single =
        new InferredSignature(taken.chosen(), results.map(choice).orElse(known));
    return new InferredFunction(
        new Overloads(evidence, routine, single, values::asAnnotation).split(),
        single,
        new InferredSignature(taken.plain(), results.map(Candidates::plain).orElse(known)),
        decorated(routine, single, values));
  }

  /** The signature with the result that the decorators make of its own, if that is another. */
  private Optional<InferredSignature> decorated(
      Routine routine, InferredSignature own, ValueCandidates values) {
    Inferred effect = evidence.solution().of(new Slot.OfDecoratedResult(routine));
    if (effect.type().isDynamic()) {
      return Optional.empty();
    }
    Type made = CallResults.ofCall(routine, own.result().type(), evidence.algebra());
    Type wrapped = withOpenAnswers(effect.type(), made);
    Type result = evidence.algebra().plain(CallResults.decorated(routine, wrapped, made));
    List<Inferred> taken =
        result.variables().containsAll(made.variables())
            ? own.parameters()
            : parametersWith(routine, bindingsOfClass(routine), choice).chosen();
    return Optional.of(new InferredSignature(taken, effect.withType(values.asAnnotation(result))));
  }

  /**
   * A wrapper that passes the function's result on may also give an answer of its own, as for an
   * error. That becomes Any, or every caller would have to tell it from the usual result.
   */
  private Type withOpenAnswers(Type wrapped, Type usual) {
    if (wrapped.alternatives().stream().noneMatch(Probe::isProbe)) {
      return wrapped;
    }
    Predicate<Type> isUsual =
        one ->
            one.hasSymbolic() || one instanceof Type.None || evidence.algebra().holds(one, usual);
    return PartialTypes.mapAlternatives(wrapped, one -> isUsual.test(one) ? one : Types.ANY);
  }
}
