package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Constraint.Alongside;
import dev.stubtrace.inferrer.constraint.Constraint.Compared;
import dev.stubtrace.inferrer.constraint.Constraint.Expected;
import dev.stubtrace.inferrer.constraint.Constraint.Handed;
import dev.stubtrace.inferrer.constraint.Constraint.Operand;
import dev.stubtrace.inferrer.constraint.Constraint.Stored;
import dev.stubtrace.inferrer.constraint.Constraint.Tested;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.Namesakes;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a type for a parameter, or a part of one, that was never seen with a value. */
public final class SourceHints {
  private static final Type PATH =
      Types.union(Types.STR, Types.instance("os", "PathLike", Types.STR));

  private final Evidence evidence;
  private final Algebra algebra;
  private final Probe probe;
  private final Routine routine;
  private final Predicate<Use> counts;

  SourceHints(Evidence evidence, Probe probe) {
    this(evidence, probe, use -> true);
  }

  private SourceHints(Evidence evidence, Probe probe, Predicate<Use> counts) {
    this.counts = counts;
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.probe = probe;
    this.routine = probe.routine();
  }

  /** What some of the uses of a parameter, such as those in one branch, show it to be. */
  public static Optional<Type> fromSome(List<Use> uses, Probe probe, Evidence evidence) {
    SourceHints hints = new SourceHints(evidence, probe, uses::contains);
    return hints
        .handedOn()
        .or(hints::operand)
        .or(() -> new MemberOwners(evidence, probe.routine()).find(uses))
        .map(Hint::type)
        .map(PartialTypes::withoutNone);
  }

  /** Values that are known to arrive come first, and then what the body would accept. */
  Optional<Hint> best() {
    return relatives(evidence.overrides().basesOf(routine), "the overridden method")
        .or(this::javaBase)
        .or(() -> callers(evidence.passedTo(probe)))
        .or(() -> relatives(evidence.overrides().overridersOf(routine), "an override"))
        .or(this::fromUses)
        .or(this::namesakes)
        .or(this::flag);
  }

  private boolean hasUsedMembers(Type type) {
    return evidence.constraints().usesOf(probe).stream()
        .flatMap(use -> use.constraint().member().stream())
        .allMatch(name -> algebra.cache().hasMember(type, name));
  }

  /**
   * A value of which the code only ever asks whether it is true. If its default is None, the
   * question is whether it was given at all.
   */
  private Optional<Hint> flag() {
    if (!probe.isRoot()
        || probe.isStarred()
        || Constants.isNone(routine.defaultOf(probe.position()))
        || !evidence.constraints().directUsesOf(probe).stream()
            .map(Use::constraint)
            .allMatch(SourceHints::fitsFlag)) {
      return Optional.empty();
    }
    List<Use> uses = evidence.constraints().usesOf(probe);
    boolean isFlag =
        uses.stream().anyMatch(use -> use.constraint() instanceof Constraint.Truth)
            && uses.stream().map(Use::constraint).allMatch(SourceHints::fitsFlag)
            && !probe.occursIn(evidence.resultOf(routine));
    return isFlag
        ? hint(List.of(Types.BOOL), "flag", "it is only a condition, so a")
        : Optional.empty();
  }

  private static boolean fitsFlag(Constraint constraint) {
    return constraint.isPresenceTest()
        || constraint instanceof Handed
        || constraint instanceof Stored;
  }

  /** That {@code max} compares a value does not make it just anything that can be compared. */
  private boolean servesAllUses(Hint hint) {
    List<Use> uses = evidence.constraints().usesOf(probe);
    Operations operations = new Operations(algebra);
    return uses.stream().anyMatch(Use::branchesOnType)
        || PartialTypes.informative(hint.type()).stream()
            .anyMatch(
                one -> uses.stream().allMatch(use -> operations.meets(one, use.constraint())));
  }

  private Optional<Hint> namesakes() {
    if (!probe.isRoot() || probe.isStarred() || routine.enclosing().isPresent()) {
      return Optional.empty();
    }
    Namesakes namesakes = evidence.observations().namesakes();
    return namesakes
        .typeFor((Slot.OfParameter) probe.root())
        .filter(this::hasUsedMembers)
        .flatMap(type -> hint(List.of(type), "namesake", "other parameters of this name take"));
  }

  /** A generic class as the callers pass it, where some of them show its arguments. */
  Optional<Hint> typeArguments(Type.Instance bare) {
    return callers(
        evidence
            .passedTo(probe)
            .flatMap(type -> algebra.opened(type).stream())
            .<Type>flatMap(one -> algebra.classes().asAncestor(one, bare.name()).stream())
            .filter(one -> !one.children().stream().allMatch(PartialTypes::isBlank)));
  }

  private Optional<Hint> callers(Stream<Type> passed) {
    return hint(passed.toList(), "callers", "the source passes");
  }

  Optional<Hint> fromUses() {
    return anyOf("fallback", "its place is also taken by", Alongside.class, Alongside::other)
        .or(this::handedOn)
        .or(this::stored)
        .or(() -> anyOf("tested", "it is tested for", Tested.class, Tested::type))
        .or(() -> anyOf("compared", "it is compared with", Compared.class, Compared::constant))
        .or(() -> expected().filter(this::servesAllUses))
        .or(this::operand)
        .or(() -> new MemberOwners(evidence, routine).find(evidence.constraints().usesOf(probe)));
  }

  private Optional<Hint> relatives(List<Routine> methods, String description) {
    List<Type> types =
        methods.stream()
            .flatMap(
                method -> Overrides.counterpart((Slot.OfParameter) probe.root(), method).stream())
            .map(other -> evidence.typeOf(Probe.of(other).descend(probe.path())))
            .toList();
    return hint(types, "override", description + " takes");
  }

  private Optional<Hint> javaBase() {
    return probe.isRoot() && probe.root() instanceof Slot.OfParameter slot
        ? hint(
            LibraryOverrides.javaTypesOf(slot, evidence.codebase()),
            "override",
            "the Java method takes")
        : Optional.empty();
  }

  private Optional<Hint> handedOn() {
    Function<Handed, Type> taken = constraint -> evidence.typeOf(constraint.to());
    return allOf("handed-on", "it goes to a parameter of type", Handed.class, taken);
  }

  private Optional<Hint> stored() {
    Function<Stored, Type> held = constraint -> evidence.solution().typeOf(constraint.slot());
    return anyOf("stored", "it is stored with", Stored.class, held);
  }

  private Optional<Hint> expected() {
    Function<Expected, Type> usual = constraint -> usualValueOf(constraint.type());
    return allOf("expected", "it goes where a library expects", Expected.class, usual);
  }

  private Optional<Hint> operand() {
    Function<Operand, Type> other = constraint -> numberOrText(constraint.other());
    return anyOf("operand", "it is an operand beside", Operand.class, other);
  }

  private <N extends Constraint> Optional<Hint> anyOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    List<Use> uses = usesOf(kind);
    if (uses.isEmpty()) {
      return Optional.empty();
    }
    List<Type> types = uses.stream().map(use -> typeOf.apply(kind.cast(use.constraint()))).toList();
    return hint(types, rule, words, uses.get(0).line()).filter(this::servesAllUses);
  }

  /** The value has to fit every one of these, so the narrowest says most. */
  private <N extends Constraint> Optional<Hint> allOf(
      String rule, String words, Class<N> kind, Function<N, Type> typeOf) {
    List<Hint> hints = new ArrayList<>();
    for (Use use : usesOf(kind)) {
      Type type = typeOf.apply(kind.cast(use.constraint()));
      hint(List.of(type), rule, words, use.line()).ifPresent(hints::add);
    }
    return hints.stream().reduce((best, next) -> isNarrower(next, best) ? next : best);
  }

  private boolean isNarrower(Hint one, Hint other) {
    Program program = evidence.program();
    return !program.isAssignable(other.type(), one.type())
        && program.isAssignable(one.type(), other.type());
  }

  private List<Use> usesOf(Class<? extends Constraint> kind) {
    return evidence.constraints().directUsesOf(probe).stream()
        .filter(use -> kind.isInstance(use.constraint()) && counts.test(use))
        .toList();
  }

  private Optional<Hint> hint(List<Type> types, String rule, String words) {
    return hint(types, rule, words, routine.line());
  }

  private Optional<Hint> hint(List<Type> types, String rule, String words, int line) {
    if (types.isEmpty()) {
      return Optional.empty();
    }
    Type joined = algebra.plain(ClassHierarchy.withoutSelf(Types.union(types)));
    Predicate<Type> isTelling =
        one -> !one.equals(Types.OBJECT) && !one.isDynamic() && !evidence.isSentinel(one, probe);
    Type known = PartialTypes.preferKnown(PartialTypes.filter(joined, isTelling));
    return PartialTypes.isBlank(known)
        ? Optional.empty()
        : Optional.of(new Hint(known, new Reason(rule, words + " " + known, line)));
  }

  /** Other operands say little: a list is multiplied by a number, and a date is added to a span. */
  private Type numberOrText(Type operand) {
    boolean isAdded =
        Use.constraints(evidence.constraints().directUsesOf(probe), Operand.class).stream()
            .anyMatch(use -> use.ownMethod().matches("__r?add__"));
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
    // A parameter that also takes an unrelated type does not ask for a number or a path.
    Type unrelated = areProtocols ? Types.STR : Types.OBJECT;
    return usual.stream()
        .filter(one -> takes.test(one) && !takes.test(unrelated))
        .findFirst()
        .map(one -> PartialTypes.keepingNone(expanded, one))
        .orElse(declared);
  }
}
