package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Generators;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.Located;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Offers a type that the clients can use as they do, where a checker would reject their lines.
 *
 * @param parameters the type that a parameter is given, where a client hands the value to one
 */
public record UsableValues(ClientEvidence clients, Function<Slot.OfParameter, Type> parameters)
    implements Rule {
  /** A result keeps its type where fewer than one in so many of the lines that use it fail. */
  private static final int RARE = 4;

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Located<Use>> uses = clients.usesOf(bounds.probe());
    List<Located<Use>> rejected =
        uses.stream().filter(one -> !misfits(one.fact(), bounds).isEmpty()).toList();
    if (rejected.isEmpty()) {
      return List.of();
    }
    List<Use> failing = rejected.stream().map(Located::fact).toList();
    boolean isCommon =
        bounds.probe().root() instanceof Slot.OfVariable || lines(rejected) * RARE >= lines(uses);
    String where = rejected.get(0).where();
    String why = where + " uses it without narrowing it";
    if (failOnlyFor(Type.None.class, failing, bounds)) {
      Proposal open = bounds.replacing(Types.NONE, Types.ANY, Reason.CLIENT, why);
      return List.of(open.preferredIf(isCommon));
    }
    Optional<Proposal> function = forFunction(failing, where, bounds);
    if (function.isPresent()) {
      return List.of(function.get());
    }
    // The one class that came back may serve, and else Any does, as typeshed would write.
    Stream<Proposal> narrower =
        Stream.concat(
                asGenerator(bounds.plain(), failing.get(0).constraint()).stream(),
                onlyClassSeen(bounds).stream())
            .filter(
                type -> failing.stream().allMatch(use -> serves(type, use.constraint(), bounds)))
            .map(type -> bounds.exactly(type, Reason.CLIENT, why));
    Proposal any =
        bounds
            .exactly(Types.ANY, Reason.CLIENT, why)
            .preferredIf(isCommon || bounds.kinds().size() > 2);
    return Stream.concat(narrower, Stream.of(any)).toList();
  }

  private boolean failOnlyFor(Class<? extends Type> kind, List<Use> uses, Bounds bounds) {
    return uses.stream().flatMap(use -> misfits(use, bounds).stream()).allMatch(kind::isInstance);
  }

  /** A client may call a function with other arguments, or use an attribute of it. */
  private Optional<Proposal> forFunction(List<Use> failing, String where, Bounds bounds) {
    List<Type> functions = bounds.kinds(Type.Callable.class::isInstance);
    if (functions.size() == 1
        && failing.stream().allMatch(use -> use.constraint().callsValue())
        && failOnlyFor(Type.Callable.class, failing, bounds)) {
      Type result = bounds.parts().at(functions.get(0), Content.RESULT);
      Type open = new Type.Callable(Signature.gradual(result));
      String why = where + " calls it with other arguments";
      return Optional.of(bounds.replacing(functions, open, Reason.CLIENT, why));
    } else if (bounds.plain() instanceof Type.Callable function
        && function.signature().isGradual()) {
      Type protocol = withAttributes(function, failing, bounds);
      String why = where + " uses an attribute that was added to it";
      return Optional.of(bounds.exactly(protocol, Reason.CLIENT, why));
    }
    return Optional.empty();
  }

  private static Type withAttributes(Type.Callable function, List<Use> uses, Bounds bounds) {
    Stream<Type.Protocol.Member> attributes =
        uses.stream()
            .flatMap(use -> use.constraint().member().stream())
            .distinct()
            .sorted()
            .map(name -> new Type.Protocol.Member(name, Type.Protocol.Kind.SETTABLE, Types.ANY));
    var call =
        new Type.Protocol.Member(Constraint.Invocation.CALL, Type.Protocol.Kind.METHOD, function);
    return new Type.Protocol(
        bounds.nameHint(), Stream.concat(Stream.of(call), attributes).toList());
  }

  private static long lines(List<Located<Use>> uses) {
    return uses.stream().map(Located::where).distinct().count();
  }

  /** The alternatives that get as far as a use, and cannot serve it. */
  private List<Type> misfits(Use use, Bounds bounds) {
    return bounds.algebra().opened(use.seenAs()).stream()
        .filter(one -> !serves(one, use.constraint(), bounds))
        .toList();
  }

  private boolean serves(Type type, Constraint constraint, Bounds bounds) {
    if (constraint instanceof Constraint.Handed handed) {
      Probe to = handed.to();
      Type parameter =
          to.isRoot() && !to.isStarred() && to.root() instanceof Slot.OfParameter slot
              ? parameters.apply(slot)
              : Types.UNKNOWN;
      return !parameter.variables().isEmpty()
          || bounds.algebra().holds(ClassHierarchy.bare(type), parameter);
    } else if (type instanceof Type.Callable
        && type.variables().isEmpty()
        && constraint instanceof Constraint.Invocation call
        && call.callsValue()) {
      return bounds.operations().takesArguments(type, call);
    }
    return bounds.operations().meets(type, constraint);
  }

  /** A generator that is written as an iterator reads nothing that is sent, and returns None. */
  private static Optional<Type> asGenerator(Type iterator, Constraint constraint) {
    return constraint
        .member()
        .flatMap(name -> Generators.withMember(iterator, name, Types.ANY, Types.NONE));
  }

  /** The run does not tell for a result that has to cover those of its overrides. */
  private static Optional<Type> onlyClassSeen(Bounds bounds) {
    if (!(bounds.probe().root() instanceof Slot.OfResult)
        || bounds.evidence().overrides().isOverridden(bounds.routine())) {
      return Optional.empty();
    }
    Type whole = bounds.algebra().join(bounds.evidence().observations().resultOf(bounds.routine()));
    return Optional.of(bounds.parts().at(whole, bounds.probe().path()))
        .filter(seen -> seen instanceof Type.Instance && seen.children().isEmpty())
        .filter(seen -> bounds.algebra().holds(seen, bounds.plain()));
  }
}
