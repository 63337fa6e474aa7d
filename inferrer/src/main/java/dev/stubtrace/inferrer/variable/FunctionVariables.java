package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a type variable of each value that flows from an argument to the result or to a callback,
 * where the body asks nothing of it, or where its type varied.
 */
public record FunctionVariables(Evidence evidence, Routine routine) {
  /** Adds those of a function, and of the functions in it, to those of its class. */
  public ProbeBindings addTo(ProbeBindings ofClass) {
    ProbeBindings bindings = new ForwardedArguments(evidence, routine).addTo(ofClass);
    List<Occurrence> outputs = outputs();
    for (Set<Probe> group : groupsIn(outputs, bindings)) {
      if (group.stream().allMatch(probe -> flowsWhole(probe, outputs) && !isFixedByIndex(probe))) {
        if (varies(group)) {
          bindings = bind(group, bindings, "its type varied");
        } else if (group.stream().allMatch(this::isParametric)) {
          bindings = bind(group, bindings, "the body asks nothing of it");
        }
      }
    }
    return bindings;
  }

  /**
   * The places where a value leaves: the result, the callbacks, and containers that were passed.
   */
  private List<Occurrence> outputs() {
    List<Type> leaving = new ArrayList<>();
    if (routine.header().writtenResult().isEmpty()) {
      leaving.add(evidence.resultOf(routine));
    }
    for (int position : routine.argumentPositions()) {
      Probe parameter = Probe.of(routine, position);
      leaving.addAll(passedTo(parameter));
      leaving.addAll(addedAs(parameter.child(Content.ITEM)));
      leaving.addAll(addedAs(parameter.child(Content.VALUE)));
    }
    return leaving.stream()
        .flatMap(type -> Occurrence.allIn(type, evidence.algebra()).stream())
        .toList();
  }

  private Stream<Constraint.Invocation> invocationsOf(Probe probe) {
    List<Use> uses = evidence.constraints().directUsesOf(probe);
    return Use.constraints(uses, Constraint.Invocation.class).stream();
  }

  private List<Type> passedTo(Probe callback) {
    return invocationsOf(callback)
        .filter(Constraint::callsValue)
        .flatMap(call -> call.arguments().stream())
        .map(Argument::type)
        .toList();
  }

  /** Each argument that is put into a container, as an alternative of what that holds. */
  private List<Type> addedAs(Probe part) {
    List<Type> contents = new ArrayList<>();
    for (Use use : evidence.constraints().directUsesOf(part)) {
      if (use.constraint() instanceof Constraint.Alongside added
          && use.seenAs().isDynamic()
          && Probe.isProbe(added.other())) {
        contents.add(Types.union(part.standingFor(evidence.typeOf(part)), added.other()));
      }
    }
    return contents;
  }

  /** Probes that leave at the same place share a variable, unless some call tells them apart. */
  private List<Set<Probe>> groupsIn(List<Occurrence> outputs, ProbeBindings known) {
    ProbeGroups groups = new ProbeGroups();
    for (Occurrence output : outputs) {
      List<Probe> own =
          output.identities().stream()
              .filter(probe -> isOwn(probe) && !known.binds(probe))
              .toList();
      for (Probe probe : own) {
        groups.unite(
            own.stream().filter(other -> other.equals(probe) || agree(probe, other)).toList());
      }
    }
    return groups.all();
  }

  private boolean isOwn(Probe probe) {
    return probe.isInParameter() && probe.routine().isWithin(routine);
  }

  private boolean agree(Probe one, Probe other) {
    if (!one.routine().equals(other.routine())) {
      return false;
    }
    List<Type> values = evidence.valuesOf(one);
    List<Type> others = evidence.valuesOf(other);
    return IntStream.range(0, values.size())
        .allMatch(i -> variation().agree(values.get(i), others.get(i)));
  }

  /**
   * A mapping that is given items under constant strings is a record, whose entries all differ. One
   * that is indexed with a value of the body's own has keys of that type.
   */
  private boolean isFixedByIndex(Probe probe) {
    if (probe.isRoot()) {
      return false;
    }
    Probe holder = probe.parent();
    boolean isKey =
        probe.equals(holder.child(Content.ITEM))
            && evidence.algebra().classes().isMapping(evidence.typeOf(holder));
    return invocationsOf(holder)
        .filter(
            call ->
                call.method().matches("__setitem__|setdefault")
                    || (isKey && call.method().equals("__getitem__")))
        .flatMap(call -> call.arguments().stream().limit(1))
        .map(Argument::type)
        .anyMatch(
            index ->
                isKey
                    ? !index.hasSymbolic() && !index.isDynamic()
                    : index instanceof Type.Literal key && key.fallback().equals(Types.STR));
  }

  /** No two functions have one type, so a function that comes out again always varies. */
  private boolean varies(Set<Probe> group) {
    return group.stream()
        .anyMatch(
            probe -> variation().varies(evidence.valuesOf(probe)) || isReturnedFunction(probe));
  }

  private boolean isReturnedFunction(Probe probe) {
    return new VariableBounds(evidence).areFunctions(evidence.typeOf(probe))
        && Occurrence.inResultOf(routine, evidence)
            .filter(output -> output.identities().contains(probe))
            .anyMatch(output -> output.path().stream().allMatch(Content.RESULT::equals));
  }

  /** A value that comes out only for some of its types, or beside its like, follows no variable. */
  private boolean flowsWhole(Probe probe, List<Occurrence> outputs) {
    List<Type> itself = new ArrayList<>();
    List<Type> others = new ArrayList<>();
    for (Occurrence output : outputs) {
      if (output.identities().contains(probe)) {
        output.probes().stream().filter(one -> Probe.of(one).equals(probe)).forEach(itself::add);
        others.addAll(output.others());
      }
    }
    Type leaving = erasedUnion(itself);
    Type besides = erasedUnion(others);
    ClassHierarchy classes = evidence.algebra().classes();
    Set<Type> kinds = variation().kindsOf(evidence.typeOf(probe));
    boolean isWhole =
        kinds.stream()
            .allMatch(kind -> kind instanceof Type.Opaque || classes.overlaps(leaving, kind));
    boolean isBesideItsLike =
        !kinds.isEmpty() && kinds.stream().allMatch(kind -> classes.overlaps(besides, kind));
    return isWhole && !isBesideItsLike;
  }

  private static Type erasedUnion(List<Type> types) {
    return Types.union(types.stream().map(Probe::erase).toList());
  }

  /**
   * Whether the source alone shows that any type will do. An override may ask more than its base,
   * and an attribute or a key of a record has one type, so none of them leaves a value free.
   */
  private boolean isParametric(Probe probe) {
    return !evidence.overrides().isInFamily(routine)
        && !isInRecord(probe)
        && probe.path().stream().noneMatch(Step.Field.class::isInstance)
        && !(probe.isRoot() && (isHook() || probe.isStarred() || hasConstantDefault(probe)))
        && !evidence
            .resultOf(routine)
            .contains(part -> isRecord(part, probe) && probe.occursIn(part))
        && evidence.usesOf(probe).stream()
            .allMatch(use -> use.leavesTypeFree() || isContentOfGeneric(use));
  }

  private boolean isContentOfGeneric(Use use) {
    Probe probe = use.probe();
    return (use.constraint() instanceof Constraint.Stored
            || use.constraint() instanceof Constraint.Collected)
        && probe.isInParameter()
        && probe.routine().owner().stream()
            .anyMatch(own -> evidence.solution().genericsOf(own.name()).bindings().binds(probe));
  }

  /**
   * A dict of known keys, or a tuple in which an argument stands beside values of the body's own.
   */
  private static boolean isRecord(Type type, Probe probe) {
    return type instanceof Type.Keyed
        || (probe.isRoot()
            && type instanceof Type.Tuple
            && !type.children().stream().allMatch(Type::hasSymbolic));
  }

  /** A dict of known keys, or one that is only passed along, is one record with no content. */
  private boolean isInRecord(Probe probe) {
    if (probe.isRoot()) {
      return false;
    }
    Probe holder = probe.parent();
    Type type = PartialTypes.withoutNone(evidence.typeOf(holder));
    return isInRecord(holder)
        || type instanceof Type.Keyed
        || (evidence.algebra().classes().isMapping(type) && !evidence.isConstrained(holder));
  }

  private static boolean hasConstantDefault(Probe probe) {
    Expr value = probe.routine().defaultOf(probe.position());
    return value instanceof Expr.Constant && !Constants.isNone(value);
  }

  /** A method that does nothing with its instance is there for a subclass to do more. */
  private boolean isHook() {
    return routine.firstArgument() > 0 && !routine.touches(0);
  }

  private ProbeBindings bind(Set<Probe> group, ProbeBindings known, String why) {
    Reason reason =
        new Reason("type-variable", "the value comes out again, and " + why, routine.line());
    return new VariableBounds(evidence).bind(group, routine, known, reason);
  }

  private Variation variation() {
    return new Variation(evidence.algebra());
  }
}
