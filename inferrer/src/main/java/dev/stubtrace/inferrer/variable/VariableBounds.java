package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.parameter.BaseClasses;
import dev.stubtrace.inferrer.propose.parameter.Protocols;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes the type variable for a group of probes, with the bound that their uses call for. */
record VariableBounds(Evidence evidence) {
  private static final List<String> PLAIN_NAMES = List.of("T", "S", "U", "V", "W");

  /** Adds a variable of a function for a group, if there is one that serves. */
  ProbeBindings bind(Set<Probe> group, Routine routine, ProbeBindings known, Reason reason) {
    return variableFor(group, routine.dottedName(), known)
        .map(variable -> known.with(group, variable, reason, evidence.constraints()))
        .orElse(known);
  }

  /** Empty where the uses need more than one class or protocol can say. */
  Optional<Type.Variable> variableFor(Set<Probe> group, String scope, ProbeBindings known) {
    Type type =
        PartialTypes.withoutNone(
            evidence.algebra().join(group.stream().map(evidence::typeOf).toList()));
    if (areFunctions(type)) {

      return Optional.of(fresh("F", scope, known).withBound(Types.ANY_FUNCTION));
    }
    List<Probe> demanding =
        group.stream()
            .filter(probe -> evidence.isConstrained(probe) && !isOnlyMarked(probe))
            .toList();
    if (!demanding.isEmpty()) {
      return boundServing(demanding, group, type).map(bound -> bounded(bound, scope, known));
    }
    Type base = evidence.algebra().bases().collapse(type);
    boolean isBounded =
        base instanceof Type.Instance && group.stream().anyMatch(this::isOfUsedClass);
    Type.Variable free = fresh(plainName(group, known), scope, known);
    boolean isHashed =
        group.stream()
            .flatMap(probe -> evidence.usesOf(probe).stream())
            .anyMatch(use -> use.constraint() instanceof Constraint.Hashed && !use.isAttempted());
    Type.Variable plain = isHashed ? free.withBound(Types.typing("Hashable")) : free;
    return Optional.of(isBounded ? bounded(base, scope, known) : plain);
  }

  /** Setting an attribute that the value does not declare asks nothing of its class. */
  private boolean isOnlyMarked(Probe probe) {
    List<Type> kinds = PartialTypes.informative(evidence.typeOf(probe));
    return evidence.usesOf(probe).stream()
        .filter(Use::restrictsType)
        .allMatch(
            use ->
                use.constraint() instanceof Constraint.Write mark
                    && kinds.stream()
                        .allMatch(kind -> evidence.program().member(kind, mark.name()).isEmpty()));
  }

  /** Functions, perhaps beside classes and other objects that can be called. */
  boolean areFunctions(Type type) {
    List<Type> kinds = PartialTypes.informative(type);
    return kinds.stream().anyMatch(Type.Callable.class::isInstance)
        && kinds.stream()
            .allMatch(
                one ->
                    one instanceof Type.Opaque || !evidence.program().signaturesOf(one).isEmpty());
  }

  private Optional<Type> boundServing(List<Probe> demanding, Set<Probe> group, Type type) {
    // Inside the bound, the values of the group are its Self.
    Reason reason = new Reason("self", "it is the bounded value", 0);
    ProbeBindings asSelf =
        ProbeBindings.NONE.with(group, Types.SELF, reason, evidence.constraints());
    return demanding.stream()
        .map(probe -> boundOf(Bounds.of(evidence, probe, type, asSelf)))
        .reduce(this::both)
        .filter(
            bound -> !bound.contains(Type.Opaque.class::isInstance) && !PartialTypes.isBlank(bound))
        .filter(bound -> !(bound instanceof Type.Union));
  }

  /** A base of all that came, or else a protocol. The plain type where neither fits. */
  private Type boundOf(Bounds bounds) {
    Type plain = bounds.plain();
    Fit fit = new Fit(evidence);
    Predicate<Type> fits = one -> fit.takes(bounds.probe(), plain, one);
    Type shared =
        new BaseClasses()
            .propose(bounds).stream()
                .filter(one -> one.isPreferred() && one.replaced().containsAll(bounds.kinds()))
                .map(Proposal::type)
                .filter(fits)
                .findFirst()
                .orElseGet(() -> evidence.algebra().bases().collapse(plain, fits::test));
    if (shared instanceof Type.Callable) {
      return Types.ANY_FUNCTION;
    }
    return shared instanceof Type.Union || shared instanceof Type.Opaque
        ? Protocols.of(bounds)
            .filter(one -> evidence.algebra().holds(plain, one))
            // A protocol that was made from the uses meets them, but a standard one may not.
            .filter(one -> !(one instanceof Type.Instance) || fits.test(one))
            .orElse(shared)
        : shared;
  }

  /** A bound that serves the uses of two probes. */
  private Type both(Type one, Type other) {
    if (one instanceof Type.Protocol first && other instanceof Type.Protocol second) {
      Map<String, Type.Protocol.Member> members = new LinkedHashMap<>();
      Stream.concat(first.members().stream(), second.members().stream())
          .forEach(member -> members.putIfAbsent(member.name(), member));
      return new Type.Protocol(first.nameHint(), List.copyOf(members.values()));
    } else if (one instanceof Type.Union || other instanceof Type.Union) {
      // A value that is only the right operand has no members of its own to show.
      return one instanceof Type.Union ? other : one;
    }
    return evidence.program().isAssignable(other, one) ? other : one;
  }

  /** Whether it is the instance of a class that is passed in, and whose members are used. */
  private boolean isOfUsedClass(Probe probe) {
    Probe holder = probe.isRoot() ? probe : probe.parent();
    boolean isClass =
        evidence.typeOf(holder).alternatives().stream()
            .anyMatch(
                one ->
                    one instanceof Type.ClassObject object
                        && !evidence.algebra().classes().isFromStub(object.instance()));
    return isClass
        && evidence.usesOf(holder).stream()
            .filter(Use::restrictsType)
            .anyMatch(
                use ->
                    use.constraint().member().filter(name -> !name.startsWith("__")).isPresent()
                        || takesArguments(use.constraint()));
  }

  private static boolean takesArguments(Constraint constraint) {
    return constraint instanceof Constraint.Invocation call && !call.arguments().isEmpty();
  }

  private static Type.Variable bounded(Type bound, String scope, ProbeBindings known) {
    String name = bound instanceof Type.Instance instance ? instance.name().simpleName() : "";
    return fresh(NameHints.camelCase(name) + "T", scope, known).withBound(bound);
  }

  private static String plainName(Set<Probe> group, ProbeBindings known) {
    if (group.stream().allMatch(Probe::isOutcome)) {
      return "R";
    }
    return PLAIN_NAMES.stream().filter(name -> !isTaken(name, known)).findFirst().orElse("T");
  }

  static Type.Variable fresh(String name, String scope, ProbeBindings known) {
    String unique = name;
    for (int i = 2; isTaken(unique, known); i++) {
      unique = name + i;
    }
    return new Type.Variable(unique, scope, Type.Variable.Kind.TYPE_VAR);
  }

  private static boolean isTaken(String name, ProbeBindings known) {
    return known.bound().values().stream()
        .anyMatch(
            one -> one.type() instanceof Type.Variable variable && variable.name().equals(name));
  }
}
