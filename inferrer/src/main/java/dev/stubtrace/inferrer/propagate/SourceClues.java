package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds a type for a parameter, or a part of one, that was never seen with a value. */
final class SourceClues {
  private final Evidence evidence;
  private final Algebra algebra;
  private final Probe probe;
  private final Routine routine;
  private final Slot.OfParameter slot;

  SourceClues(Evidence evidence, Probe probe) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.probe = probe;
    this.routine = evidence.routineOf(probe);
    this.slot = new Slot.OfParameter(routine, probe.position());
  }

  /** Values that are known to arrive come first, and then what the body would accept. */
  Optional<Clue> best() {
    return relatives(evidence.overrides().basesOf(routine), "the overridden method")
        .or(this::callers)
        .or(() -> relatives(evidence.overrides().overridersOf(routine), "an override"))
        .or(this::fromUses);
  }

  Optional<Clue> fromUses() {
    return Stream.<Supplier<Optional<Clue>>>of(
            () ->
                anyOf(
                    "fallback",
                    "its place is also taken by",
                    Need.Alongside.class,
                    Need.Alongside::other),
            () ->
                allOf(
                    "handed-on",
                    "it goes to a parameter of type",
                    Need.Handed.class,
                    need -> evidence.typeOf(need.to())),
            () ->
                anyOf(
                    "stored",
                    "it is stored with",
                    Need.Stored.class,
                    need -> evidence.knowledge().typeOf(need.slot())),
            () -> anyOf("tested", "it is tested for", Need.Tested.class, Need.Tested::type),
            () ->
                anyOf(
                    "compared",
                    "it is compared with",
                    Need.Compared.class,
                    Need.Compared::constant),
            () ->
                allOf(
                    "expected",
                    "it goes where a library expects",
                    Need.Expected.class,
                    need -> usualValueOf(need.type())),
            () ->
                anyOf(
                    "operand",
                    "it is an operand beside",
                    Need.Operand.class,
                    need -> numberOrText(need.other())),
            () -> new MemberOwners(evidence, routine).find(evidence.facts().usesOf(probe)))
        .flatMap(source -> source.get().stream())
        .findFirst();
  }

  private Optional<Clue> relatives(List<Routine> methods, String description) {
    List<Type> types =
        methods.stream()
            .flatMap(method -> Overrides.counterpart(slot, method).stream())
            .map(other -> evidence.typeOf(Probe.of(other).descend(probe.path())))
            .toList();
    return clue(types, "override", description + " takes", routine.line());
  }

  private Optional<Clue> callers() {
    List<Type> passed =
        evidence.facts().flowsInto(slot).stream()
            .filter(flow -> flow.kind() == Flow.Kind.ARGUMENT)
            .map(flow -> algebra.parts().at(Probe.erase(flow.type()), probe.path()))
            .toList();
    return clue(passed, "callers", "the source passes", routine.line());
  }

  private <N extends Need> Optional<Clue> anyOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    List<Use> uses = usesOf(kind);
    List<Type> types = uses.stream().map(use -> typeOf.apply(kind.cast(use.need()))).toList();
    return uses.isEmpty() ? Optional.empty() : clue(types, rule, words, uses.get(0).line());
  }

  /** The value has to fit every one of these, so the narrowest says most. */
  private <N extends Need> Optional<Clue> allOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    return usesOf(kind).stream()
        .flatMap(
            use ->
                clue(List.of(typeOf.apply(kind.cast(use.need()))), rule, words, use.line())
                    .stream())
        .reduce(
            (best, next) ->
                evidence.program().isAssignable(best.type(), next.type())
                        || !evidence.program().isAssignable(next.type(), best.type())
                    ? best
                    : next);
  }

  private List<Use> usesOf(Class<? extends Need> kind) {
    return evidence.facts().directUsesOf(probe).stream()
        .filter(use -> kind.isInstance(use.need()))
        .toList();
  }

  private Optional<Clue> clue(List<Type> types, String rule, String words, int line) {
    Type joined = algebra.plain(Classes.withoutSelf(Types.union(types)));
    Type known =
        Gaps.preferKnown(Gaps.filter(joined, one -> !one.equals(Types.OBJECT) && !one.isDynamic()));
    return Gaps.isBlank(known)
        ? Optional.empty()
        : Optional.of(new Clue(known, new Reason(rule, words + " " + known, line)));
  }

  /** Other operands say little: a list is multiplied by a number, and a date is added to a span. */
  private Type numberOrText(Type operand) {
    Type plain = algebra.plain(operand);
    boolean isMultiplied =
        usesOf(Need.Invocation.class).stream()
            .noneMatch(use -> ((Need.Invocation) use.need()).method().equals("__add__"));
    return Gaps.filter(
        plain,
        one ->
            one.equals(Types.INT)
                || one.equals(Types.FLOAT)
                || (one.equals(Types.STR) && !isMultiplied));
  }

  /** A library takes all that it can convert, and its caller usually means a number or a path. */
  private Type usualValueOf(Type declared) {
    Program program = evidence.program();
    Type options = Gaps.withoutNone(program.expand(declared));
    Type path = Types.union(Types.STR, Types.instance("os", "PathLike", Types.STR));
    boolean areProtocols =
        options.alternatives().stream()
            .allMatch(
                one -> algebra.classes().infoOf(one).filter(ClassInfo::isProtocol).isPresent());
    return (areProtocols ? Stream.<Type>of(Types.FLOAT, Types.INT) : Stream.of(path))
        .filter(
            usual ->
                program.isAssignable(usual, options)
                    && !program.isAssignable(areProtocols ? Types.STR : Types.OBJECT, options))
        .findFirst()
        .map(usual -> Gaps.keepingNone(program.expand(declared), usual))
        .orElse(declared);
  }
}
