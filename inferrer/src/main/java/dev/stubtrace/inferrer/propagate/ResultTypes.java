package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.RunOverlay;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The result of a function: each way out as the run and the source show it, and its overrides. */
public final class ResultTypes {
  private final Evidence evidence;
  private final Algebra algebra;

  public ResultTypes(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
  }

  Inferred derive(Routine routine) {
    Optional<Type> written = routine.header().writtenResult();
    if (written.isPresent()) {
      return Inferred.written(written.get());
    }
    Inferred own = withImplementations(routine, own(routine));
    // Self is true of every subclass that keeps the method, whatever the others return.
    if ((!evidence.overrides().isOverridden(routine) && valuesInstead(routine).isEmpty())
        || own.type() instanceof Type.Self) {
      return isLeftOpen(routine, own.type()) ? ofNamesakes(routine) : own;
    }
    Type joined = withOverrides(routine, own.type());
    Reason reason = new Reason("override", "it covers what its overrides return", routine.line());
    return own.revise(isLeftOpen(routine, joined) ? Types.UNKNOWN : joined, reason);
  }

  private Inferred withImplementations(Routine routine, Inferred own) {
    List<Type> results =
        evidence.overrides().implementationsOf(routine).stream()
            .map(evidence::resultOf)
            .map(Probe::erase)
            .toList();
    return results.isEmpty()
        ? own
        : own.revise(
            joined(List.of(own.type(), Types.union(results))),
            new Reason(
                "single-dispatch",
                "it gives what the registered functions return",
                routine.line()));
  }

  /** A protocol, or a base that is implemented without being inherited, has no overrides to ask. */
  private Inferred ofNamesakes(Routine routine) {
    List<Type> results =
        evidence.codebase().declaring(routine.name()).stream()
            .flatMap(
                info ->
                    info.ownMember(routine.name()).flatMap(evidence.codebase()::routineOf).stream())
            .filter(
                other ->
                    !other.isGenerator()
                        && other.parameters().size() == routine.parameters().size())
            .flatMap(other -> evidence.observations().callsOf(other).stream())
            .filter(call -> call.ending() == ObservedCall.Ending.RETURNED)
            .map(ObservedCall::result)
            .toList();
    Type joined = algebra.join(results);
    Reason reason =
        new Reason("namesake", "the methods of this name return " + joined, routine.line());
    return results.isEmpty() || routine.isSpecialMethod() || PartialTypes.isMixed(joined)
        ? Inferred.UNKNOWN
        : Inferred.UNKNOWN.revise(joined, reason);
  }

  /** An abstract method raises, but it is meant to return. */
  private static boolean isLeftOpen(Routine routine, Type result) {
    return result instanceof Type.Never && routine.isPlaceholder();
  }

  /** What subclasses assign in their bodies, in place of a property that is left open. */
  private List<Type> valuesInstead(Routine routine) {
    if (!routine.header().isGetter() || !routine.isPlaceholder()) {
      return List.of();
    }
    return evidence.codebase().declaring(routine.name()).stream()
        .filter(info -> routine.owner().filter(base -> info.derivesFrom(base.name())).isPresent())
        .filter(
            info ->
                info.ownMember(routine.name())
                    .filter(symbol -> symbol.declaration() instanceof Declaration.OfVariable)
                    .isPresent())
        .map(info -> evidence.codebase().attribute(info, routine.name()))
        .map(slot -> Probe.erase(evidence.solution().typeOf(slot)))
        .toList();
  }

  private Type withOverrides(Routine routine, Type own) {
    boolean hasSelf = own.contains(Type.Self.class::isInstance);
    List<Type> all = new ArrayList<>(List.of(own));
    all.addAll(valuesInstead(routine));
    for (Routine override : evidence.overrides().overridersOf(routine)) {
      Type effect = evidence.solution().typeOf(new Slot.OfDecoratedResult(override));
      Type result =
          Probe.erase(
              effect.isDynamic() || override.isAsync() ? evidence.resultOf(override) : effect);
      if (!returnsAnything(algebra.join(result), algebra.plain(own))) {
        all.add(
            hasSelf
                ? result.substituteSelf(routine.header().selfType())
                : ClassHierarchy.withoutSelf(result));
      }
    }
    return joined(all);
  }

  private Type joined(List<Type> results) {
    return Widening.bounded(PartialTypes.preferKnown(algebra.join(results)));
  }

  /** An override that returns data of many kinds, where its base has one, will be typed as Any. */
  public static boolean returnsAnything(Type override, Type base) {
    return PartialTypes.informative(base).size() == 1
        && ClassHierarchy.isPlainData(PartialTypes.informative(base).get(0))
        && !Limit.WRITTEN_ARGUMENT_UNION.allows(PartialTypes.informative(override).size());
  }

  /** What these calls gave, together with what the source says of the same ways out. */
  public Type returned(Routine routine, Body body, List<ObservedCall> calls) {
    Map<Integer, List<ObservedCall>> seen = new TreeMap<>();
    for (ObservedCall call : calls) {
      if (call.ending() == ObservedCall.Ending.RETURNED) {
        seen.computeIfAbsent(call.statement(), key -> new ArrayList<>()).add(call);
      }
    }
    List<Type> results = new ArrayList<>();
    for (Body.Exit exit : body.exits()) {
      List<ObservedCall> leaving =
          Objects.requireNonNullElse(seen.remove(exit.statement()), List.of());
      boolean isNeverReached =
          exit.statement() == Outcome.Returned.FELL_OFF_END
              && leaving.isEmpty()
              && Bodies.endsInLoopThatReturns(routine);
      if (!isNeverReached) {
        results.add(through(routine, exit, leaving));
      }
    }
    seen.values().forEach(rest -> rest.forEach(call -> results.add(call.result())));
    return joined(results).transform(ResultTypes::anyData);
  }

  /** Where one way out gives data of any kind, the kinds of the others add nothing. */
  private static Type anyData(Type type) {
    return type.alternatives().contains(Types.ANY)
            && PartialTypes.informative(type).stream()
                .allMatch(
                    one ->
                        one.isDynamic() || (ClassHierarchy.isPlainData(one) && !one.hasSymbolic()))
        ? Types.ANY
        : type;
  }

  private Type through(Routine routine, Body.Exit exit, List<ObservedCall> leaving) {
    Type observed = algebra.join(leaving.stream().map(ObservedCall::result).toList());
    OptionalInt wrapped =
        leaving.stream().flatMapToInt(call -> call.wrapped().stream()).findFirst();
    if (wrapped.isPresent() && !exit.type().hasSymbolic()) {
      // A library's wrapper stands for the function that it wraps, unless its types say how.
      Probe function = Probe.of(routine, wrapped.getAsInt());
      return function.standingFor(PartialTypes.withoutNone(evidence.typeOf(function)));
    } else if (exit.type().isDynamic() && giveTheirReceiver(routine, leaving)) {
      return routine.header().receiver().orElseThrow();
    } else if (exit.type() instanceof Type.Self && !ClassHierarchy.isPlainData(observed)) {
      // The run names a class that was put together on the fly after any of its bases.
      return exit.type();
    }
    RunOverlay overlay = algebra.overlay();
    Type combined =
        exit.isChoice() || evidence.documentation().takesMoreThanCame(routine)
            ? overlay.combineChoice(exit.type(), observed)
            : overlay.combine(exit.type(), observed);
    return withOwnParametersWhole(routine, combined, exit.type());
  }

  /** A mixin gets its receiver back from methods that only the classes which use it have. */
  private static boolean giveTheirReceiver(Routine routine, List<ObservedCall> calls) {
    return routine.header().receiver().orElse(null) instanceof Type.Self
        && !calls.isEmpty()
        && calls.stream()
            .allMatch(
                call ->
                    call.result().equals(call.arguments().get(0))
                        && !call.result()
                            .equals(Types.instance(routine.owner().orElseThrow().name())));
  }

  /** A parameter that is returned brings all its types, whichever of them the run sent this way. */
  private static Type withOwnParametersWhole(Routine routine, Type combined, Type source) {
    Map<Probe, Type> own = new HashMap<>();
    for (Type.Symbolic variable : Probe.allIn(source)) {
      if (Probe.of(variable).belongsTo(routine)) {
        own.put(Probe.of(variable), variable);
      }
    }
    return Probe.replaceAll(combined, variable -> own.getOrDefault(Probe.of(variable), variable));
  }

  private Inferred own(Routine routine) {
    List<ObservedCall> calls = evidence.observations().callsOf(routine);
    boolean ran = calls.stream().anyMatch(ObservedCall::succeeded);
    Optional<Body> body = evidence.constraints().bodyOf(routine);
    if (!ran && routine.isPlaceholder()) {
      return new Inferred(Types.NEVER, Basis.NOTHING, List.of());
    } else if (body.isEmpty() && (!ran || Bodies.mayCallItself(routine))) {
      // What the run gave would come back through a recursive call, and stay beside the probes.
      return Inferred.UNKNOWN;
    }
    Body known = body.orElse(new Body(List.of(), Types.UNKNOWN));
    Type type = returned(routine, known, calls);
    if (routine.isGenerator()) {
      type = generator(routine, known, calls, type);
    } else if (type instanceof Type.Never && (known.canReturn() || ran)) {
      type = Types.UNKNOWN;
    }
    Basis withoutRun = type instanceof Type.Unknown ? Basis.NOTHING : Basis.SOURCE;
    return new Inferred(type, ran ? Basis.RUN : withoutRun, reasons(routine, known, calls));
  }

  private Type generator(Routine routine, Body body, List<ObservedCall> calls, Type returned) {
    Type seen = algebra.join(calls.stream().map(ObservedCall::yielded).toList());
    Type yielded =
        PartialTypes.preferKnown(
            algebra.join(algebra.overlay().combineChoice(body.yielded(), seen)));
    Type sent =
        PartialTypes.withoutNone(algebra.join(calls.stream().map(ObservedCall::sent).toList()));
    Type last = returned instanceof Type.Never ? Types.NONE : returned;
    Type received = sent instanceof Type.Never ? sentBySource(routine) : sent;
    boolean isPlain =
        received instanceof Type.None
            && last instanceof Type.None
            && !routine.header().makesContextManager()
            && !Bodies.catchesAtYield(routine);
    if (routine.isAsync()) {
      return isPlain
          ? Types.typing("AsyncIterator", yielded)
          : Types.typing("AsyncGenerator", yielded, received);
    }
    return isPlain
        ? Types.typing("Iterator", yielded)
        : Types.typing("Generator", yielded, received, last);
  }

  /** A trace shows what was sent only where a variable took it. */
  private Type sentBySource(Routine routine) {
    Probe sent = Probe.of(new Slot.OfSent(routine));
    return evidence.constraints().directUsesOf(sent).isEmpty()
        ? Types.NONE
        : new SourceHints(evidence, sent).fromUses().map(Hint::type).orElse(Types.UNKNOWN);
  }

  private static List<Reason> reasons(Routine routine, Body body, List<ObservedCall> calls) {
    List<Reason> reasons = new ArrayList<>();
    if (routine.isGenerator()) {
      reasons.add(new Reason("generator", "the body yields", routine.line()));
    } else if (!body.canReturn()) {
      reasons.add(new Reason("no-return", "every path raises or loops", routine.line()));
    }
    body.exits().forEach(exit -> reasons.add(reasonFor(exit, calls)));
    return reasons;
  }

  private static Reason reasonFor(Body.Exit exit, List<ObservedCall> calls) {
    boolean ran =
        calls.stream()
            .filter(call -> call.ending() == ObservedCall.Ending.RETURNED)
            .anyMatch(call -> call.statement() == exit.statement());
    String way =
        exit.statement() == Outcome.Returned.FELL_OFF_END ? "the end of the body" : "this return";
    if (ran) {
      return new Reason("observed", "calls left through " + way, exit.line());
    }
    String detail = "no call reached " + way + ", so the source types it";
    return new Reason("unrun-return", detail, exit.line());
  }
}
