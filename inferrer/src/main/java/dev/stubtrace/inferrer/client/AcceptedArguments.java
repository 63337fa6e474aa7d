package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.client.ClientFacts.Located;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/**
 * Widens the type of a parameter until it takes the arguments that a checker sees in the clients.
 * These differ from what the run showed where a trace sampled a collection, could not look into an
 * iterator, or saw a constant that the client keeps in a variable.
 */
final class AcceptedArguments {
  private final Evidence evidence;
  private final Algebra algebra;
  private final Program program;
  private final ClientFacts facts;

  AcceptedArguments(Evidence evidence, ClientFacts facts) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.program = evidence.program();
    this.facts = facts;
  }

  Inferred fit(Slot.OfParameter slot, Inferred inferred) {
    Probe whole = Probe.of(slot);
    Probe probe =
        switch (slot.parameter().kind()) {
          case VAR_POSITIONAL -> whole.child(Content.ITEM);
          case VAR_KEYWORD -> whole.child(Content.VALUE);
          default -> whole;
        };
    List<Located<Type>> arguments = facts.arguments().getOrDefault(slot, List.of());
    Inferred fitted =
        probe.isRoot() && isGap(inferred.type()) && evidence.observations().hasNoCalls()
            ? filled(inferred, arguments, probe)
            : inferred;
    for (Located<Type> argument : arguments) {
      // What the stub itself hands out is mended where it is handed out.
      Type passed =
          Probe.replaceAll(algebra.parts().at(argument.fact(), probe.path()), any -> Types.UNKNOWN);
      Type wider = accepting(fitted.type(), passed, probe);
      if (!wider.equals(fitted.type())) {
        fitted = fitted.revise(wider, argument.reasonFor(inferred, "passes " + passed));
      }
    }
    return fitted;
  }

  private static boolean isGap(Type type) {
    return PartialTypes.withoutNone(type) instanceof Type.Unknown;
  }

  /** With no run at all, the calls of the clients stand for one where the source says nothing. */
  private Inferred filled(Inferred gap, List<Located<Type>> arguments, Probe probe) {
    List<Type> passed =
        arguments.stream()
            .flatMap(
                argument -> algebra.plain(Probe.erase(argument.fact())).alternatives().stream())
            .map(ClassHierarchy::withoutKeys)
            .filter(
                one ->
                    !one.isDynamic()
                        && ClientTypes.canBeNamed(one, evidence)
                        && !mayBeAnything(one)
                        && bodyTakes(one, probe))
            .toList();
    Type joined = PartialTypes.preferKnown(algebra.join(passed));
    if (PartialTypes.isBlank(joined)
        || Limit.WRITTEN_ARGUMENT_UNION.isExceededBy(PartialTypes.informative(joined).size())) {
      return gap;
    }
    Type type = new Presentation(evidence).of(PartialTypes.keepingNone(gap.type(), joined));
    return gap.revise(type, arguments.get(0).reasonFor(gap, "passes " + type));
  }

  /** A mock's class derives from Any. */
  private boolean mayBeAnything(Type type) {
    return type instanceof Type.Instance instance
        && program.classInfo(instance.name()).filter(ClassInfo::hasUnknownAncestor).isPresent();
  }

  private Type accepting(Type declared, Type argument, Probe probe) {
    Type wider = declared;
    for (Type one : argument.alternatives()) {
      if (canBeJudged(wider, one)
          && !program.isAssignable(one, wider)
          && !isPython2Bytes(one, wider)) {
        wider = acceptingOne(wider, one, probe);
      }
    }
    return wider;
  }

  /** Python 2 spells bytes as it does text. Porting will add the prefix. */
  private boolean isPython2Bytes(Type argument, Type declared) {
    return program.target().python2()
        && program.isAssignable(Python2Bytes.asBytes(argument), declared);
  }

  /** A decorator may have replaced a function, and only a declared protocol can be matched. */
  private static boolean canBeJudged(Type declared, Type argument) {
    return !(argument.isDynamic() || argument instanceof Type.Callable)
        && declared.alternatives().stream().noneMatch(Type::isDynamic)
        && !declared.contains(
            part ->
                part instanceof Type.Variable
                    || part instanceof Type.Self
                    || part instanceof Type.Unpacked
                    || part instanceof Type.Protocol);
  }

  /** A display takes the type that is expected of it, so collections are compared part by part. */
  private Type acceptingOne(Type declared, Type argument, Probe probe) {
    Type open = program.expand(declared);
    Type nominal = ClassHierarchy.withoutKeys(argument);
    for (Type option : open.alternatives()) {
      if (hasSameOutline(nominal, option)) {
        Type wider = withParts(option, argument, probe);
        return wider.equals(option)
            ? declared
            : PartialTypes.mapAlternatives(open, one -> one.equals(option) ? wider : one);
      }
    }
    if (!bodyTakes(nominal, probe)) {
      return declared;
    } else if (argument instanceof Type.Literal && open.contains(Type.Literal.class::isInstance)) {
      return Types.union(declared, argument);
    } else if (!ClientTypes.canBeNamed(nominal, evidence)
        || open.contains(Type.Recursive.class::isInstance)) {
      return Types.ANY;
    }
    Type joined = algebra.join(open, PartialTypes.preferKnown(nominal));
    return Limit.WRITTEN_ARGUMENT_UNION.isExceededBy(PartialTypes.informative(joined).size())
        ? Types.ANY
        : new Presentation(evidence).of(joined);
  }

  /**
   * A filler stays no evidence. And None is often only what a checker cannot rule out, as in {@code
   * f(pattern.match(text))}.
   */
  private boolean bodyTakes(Type argument, Probe probe) {
    if (!probe.isRoot()) {
      return true;
    }
    boolean isNone = argument instanceof Type.None;
    return probe.routine().touches(probe.position())
        ? !isNone || evidence.accepts(probe, argument)
        : !isNone && !evidence.overrides().isInFamily(probe.routine());
  }

  private boolean hasSameOutline(Type argument, Type option) {
    if (option instanceof Type.Callable) {
      return !program.signaturesOf(argument).isEmpty();
    } else if (option instanceof Type.TypedDict) {
      return ClassHierarchy.isBuiltin(argument, "dict");
    } else if (option instanceof Type.ClassObject) {
      return argument instanceof Type.ClassObject;
    }
    return !option.children().isEmpty()
        && ClassHierarchy.nominal(option).isPresent()
        && program.isAssignable(ClassHierarchy.bare(argument), ClassHierarchy.bare(option));
  }

  private Type withParts(Type option, Type argument, Probe probe) {
    if (option instanceof Type.TypedDict) {
      return argument instanceof Type.Keyed ? option : Types.dict(Types.STR, Types.ANY);
    } else if (option instanceof Type.Callable) {
      return option;
    }
    return algebra
        .parts()
        .map(
            option,
            (step, part) -> accepting(part, algebra.parts().at(argument, step), probe.child(step)));
  }
}
