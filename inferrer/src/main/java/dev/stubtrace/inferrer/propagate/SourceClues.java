package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds a type for a parameter, or a part of one, that was never seen with a value. */
final class SourceClues {
  private static final Type PATH =
      Types.union(Types.STR, Types.instance("os", "PathLike", Types.STR));

  private final Evidence evidence;
  private final Algebra algebra;
  private final Probe probe;
  private final Routine routine;

  SourceClues(Evidence evidence, Probe probe) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.probe = probe;
    this.routine = probe.routine();
  }

  /** Values that are known to arrive come first, and then what the body would accept. */
  Optional<Clue> best() {
    return relatives(evidence.overrides().basesOf(routine), "the overridden method")
        .or(this::javaBase)
        .or(this::callers)
        .or(() -> relatives(evidence.overrides().overridersOf(routine), "an override"))
        .or(this::fromUses)
        .or(this::namesakes)
        .or(this::flag);
  }

  private boolean hasUsedMembers(Type type) {
    return evidence.facts().usesOf(probe).stream()
        .flatMap(use -> use.need().member().stream())
        .allMatch(name -> algebra.cache().member(type, name).isPresent());
  }

  /** A value of which the code only ever asks whether it is true. */
  private Optional<Clue> flag() {
    if (!probe.isRoot()
        || probe.isStarred()
        || !evidence.facts().directUsesOf(probe).stream()
            .map(Use::need)
            .allMatch(SourceClues::fitsFlag)) {
      return Optional.empty();
    }
    List<Use> uses = evidence.facts().usesOf(probe);
    boolean isFlag =
        uses.stream().anyMatch(use -> use.need() instanceof Need.Truth)
            && uses.stream().map(Use::need).allMatch(SourceClues::fitsFlag)
            && !probe.occursIn(evidence.resultOf(routine));
    return isFlag
        ? clue(List.of(Types.BOOL), "flag", "it is only a condition, so a", routine.line())
        : Optional.empty();
  }

  private static boolean fitsFlag(Need need) {
    return need.isPresenceTest() || need instanceof Need.Handed || need instanceof Need.Stored;
  }

  private Optional<Clue> namesakes() {
    if (!probe.isRoot() || probe.isStarred() || routine.enclosing().isPresent()) {
      return Optional.empty();
    }
    return evidence
        .observations()
        .namesakes()
        .typeFor((Slot.OfParameter) probe.root())
        .filter(this::hasUsedMembers)
        .flatMap(
            type ->
                clue(
                    List.of(type),
                    "namesake",
                    "other parameters of this name take",
                    routine.line()));
  }

  /** A generic class as the callers pass it, where some of them show its arguments. */
  Optional<Clue> typeArguments(Type.Instance bare) {
    List<Type> passed =
        passed().stream()
            .flatMap(type -> evidence.algebra().opened(type).stream())
            .<Type>flatMap(one -> algebra.classes().asAncestor(one, bare.name()).stream())
            .filter(one -> !one.children().stream().allMatch(PartialTypes::isBlank))
            .toList();
    return clue(passed, "callers", "the source passes", routine.line());
  }

  Optional<Clue> fromUses() {
    return fallback()
        .or(this::handedOn)
        .or(this::stored)
        .or(this::tested)
        .or(this::compared)
        .or(this::expected)
        .or(this::operand)
        .or(() -> new MemberOwners(evidence, routine).find(evidence.facts().usesOf(probe)));
  }

  private Optional<Clue> relatives(List<Routine> methods, String description) {
    if (methods.isEmpty()) {
      return Optional.empty();
    }
    List<Type> types =
        methods.stream()
            .flatMap(
                method -> Overrides.counterpart((Slot.OfParameter) probe.root(), method).stream())
            .map(other -> evidence.typeOf(Probe.of(other).descend(probe.path())))
            .toList();
    return clue(types, "override", description + " takes", routine.line());
  }

  private Optional<Clue> javaBase() {
    return probe.isRoot() && probe.root() instanceof Slot.OfParameter slot
        ? clue(
            LibraryOverrides.javaTypesOf(slot, evidence.codebase()),
            "override",
            "the Java method takes",
            routine.line())
        : Optional.empty();
  }

  private Optional<Clue> callers() {
    return clue(passed(), "callers", "the source passes", routine.line());
  }

  private List<Type> passed() {
    return evidence.facts().flowsInto(probe.root()).stream()
        .filter(flow -> flow.kind() == Flow.Kind.ARGUMENT)
        .map(flow -> algebra.parts().at(Probe.erase(flow.type()), probe.path()))
        .toList();
  }

  private Optional<Clue> fallback() {
    return anyOf(
        "fallback", "its place is also taken by", Need.Alongside.class, Need.Alongside::other);
  }

  private Optional<Clue> handedOn() {
    Function<Need.Handed, Type> taken = need -> evidence.typeOf(need.to());
    return allOf("handed-on", "it goes to a parameter of type", Need.Handed.class, taken);
  }

  private Optional<Clue> stored() {
    Function<Need.Stored, Type> held = need -> evidence.knowledge().typeOf(need.slot());
    return anyOf("stored", "it is stored with", Need.Stored.class, held);
  }

  private Optional<Clue> tested() {
    return anyOf("tested", "it is tested for", Need.Tested.class, Need.Tested::type);
  }

  private Optional<Clue> compared() {
    return anyOf("compared", "it is compared with", Need.Compared.class, Need.Compared::constant);
  }

  private Optional<Clue> expected() {
    Function<Need.Expected, Type> usual = need -> usualValueOf(need.type());
    return allOf("expected", "it goes where a library expects", Need.Expected.class, usual);
  }

  private Optional<Clue> operand() {
    Function<Need.Operand, Type> other = need -> numberOrText(need.other());
    return anyOf("operand", "it is an operand beside", Need.Operand.class, other);
  }

  private <N extends Need> Optional<Clue> anyOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    List<Use> uses = usesOf(kind);
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    List<Type> types = uses.stream().map(use -> typeOf.apply(kind.cast(use.need()))).toList();
    return clue(types, rule, words, uses.get(0).line());
  }

  /** The value has to fit every one of these, so the narrowest says most. */
  private <N extends Need> Optional<Clue> allOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    List<Clue> clues = new ArrayList<>();
    for (Use use : usesOf(kind)) {
      Type type = typeOf.apply(kind.cast(use.need()));
      clue(List.of(type), rule, words, use.line()).ifPresent(clues::add);
    }
    return clues.stream().reduce((best, next) -> isNarrower(next, best) ? next : best);
  }

  private boolean isNarrower(Clue one, Clue other) {
    Program program = evidence.program();
    return !program.isAssignable(other.type(), one.type())
        && program.isAssignable(one.type(), other.type());
  }

  private List<Use> usesOf(Class<? extends Need> kind) {
    List<Use> uses = new ArrayList<>();
    for (Use use : evidence.facts().directUsesOf(probe)) {
      if (kind.isInstance(use.need())) {
        uses.add(use);
      }
    }
    return uses;
  }

  private Optional<Clue> clue(List<Type> types, String rule, String words, int line) {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    Type joined = algebra.plain(ClassHierarchy.withoutSelf(Types.union(types)));
    Type known =
        PartialTypes.preferKnown(
            PartialTypes.filter(joined, one -> !one.equals(Types.OBJECT) && !one.isDynamic()));
    return PartialTypes.isBlank(known)
        ? Optional.empty()
        : Optional.of(new Clue(known, new Reason(rule, words + " " + known, line)));
  }

  /** Other operands say little: a list is multiplied by a number, and a date is added to a span. */
  private Type numberOrText(Type operand) {
    boolean isAdded =
        Use.needs(evidence.facts().directUsesOf(probe), Need.Invocation.class).stream()
            .anyMatch(call -> call.method().equals("__add__"));
    List<Type> telling =
        isAdded ? List.of(Types.INT, Types.FLOAT, Types.STR) : List.of(Types.INT, Types.FLOAT);
    return PartialTypes.filter(algebra.plain(operand), telling::contains);
  }

  /** A library takes all that it can convert, and its caller usually means a number or a path. */
  private Type usualValueOf(Type declared) {
    Type expanded = evidence.program().expand(declared);
    if (expanded.alternatives().containsAll(List.of(Types.FLOAT, Types.typing("SupportsIndex")))) {
      return PartialTypes.keepingNone(expanded, Types.FLOAT);
    }
    Type options = PartialTypes.withoutNone(expanded);
    boolean areProtocols = options.alternatives().stream().allMatch(algebra.classes()::isProtocol);
    Predicate<Type> takes = type -> evidence.program().isAssignable(type, options);
    List<Type> usual = areProtocols ? List.of(Types.FLOAT, Types.INT) : List.of(PATH);
    // Whatever takes even this is not asking for the usual value in particular.
    Type unrelated = areProtocols ? Types.STR : Types.OBJECT;
    return usual.stream()
        .filter(one -> takes.test(one) && !takes.test(unrelated))
        .findFirst()
        .map(one -> PartialTypes.keepingNone(expanded, one))
        .orElse(declared);
  }
}
