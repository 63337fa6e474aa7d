package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.GenericClass;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.inferred.DocstringConflict;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The types that the docstrings of a codebase give, and their effect on the plain types. */
public final class Documentation {
  private final Algebra algebra;
  private final Overrides overrides;
  private final Observations observations;
  private final Map<Slot, DocumentedType> types;
  private final Map<Slot, DocumentedType> unresolved;

  public Documentation(
      Codebase codebase, Algebra algebra, Overrides overrides, Observations observations) {
    this.overrides = overrides;
    this.algebra = algebra;
    this.observations = observations;
    DocumentedSlots slots = DocumentedSlots.of(codebase);
    this.types = slots.found;
    this.unresolved = slots.unresolved;
  }

  /** The plain type of a slot, once its docstring is taken into account. */
  public Inferred inform(Slot slot, Inferred derived, Solution solution) {
    DocumentedType documented = upheld(slot, derived.type(), solution).orElse(null);
    // "Anything" would only blur what the plain types tell of a value's way through the code.
    if (documented == null || DocumentedType.isAnything(documented.type())) {
      return derived;
    }
    Type plain = Probe.erase(derived.type());
    boolean isParameter = slot instanceof Slot.OfParameter;
    Type detailed =
        new InferredDetail(algebra, isParameter, variable -> false)
            .addedTo(documented.type().transform(Types::widenLiterals), plain);
    if (isParameter || !algebra.holds(plain, documented.type())) {
      return documented.applyTo(derived, detailed);
    }
    // The probes of a result or a variable have to stay: they tell where values go.
    Type missing = PartialTypes.filter(detailed, one -> !plain.alternatives().contains(one));
    return missing instanceof Type.Never
        ? derived
        : documented.applyTo(
            derived, PartialTypes.preferKnown(algebra.join(derived.type(), missing)));
  }

  /**
   * The documented type, with the detail that an inferred one has and the docstring leaves open.
   *
   * @param isNegotiable which type variables may give way to a documented type
   */
  public Optional<Inferred> outline(
      Slot slot, Inferred inferred, Predicate<Type.Variable> isNegotiable, Solution solution) {
    DocumentedType documented = upheld(slot, solution).orElse(null);
    if (documented == null) {
      return Optional.empty();
    }
    Type type =
        slot instanceof Slot.OfParameter own
            ? algebra.parts().annotationOf(own, documented.type())
            : documented.type();
    var detail = new InferredDetail(algebra, slot instanceof Slot.OfParameter, isNegotiable);
    return Optional.of(documented.applyTo(inferred, detail.addedTo(type, inferred.type())));
  }

  /** Whether a parameter is documented as a choice, of which the calls passed only a part. */
  public boolean takesMoreThanCame(Routine routine) {
    return routine
        .arguments()
        .anyMatch(
            slot ->
                types.containsKey(slot)
                    && PartialTypes.informative(types.get(slot).type()).size() > 1
                    && !algebra.holds(types.get(slot).type(), observations.typeOf(slot)));
  }

  /** A class is not generic in values whose type its docstrings name. */
  public GenericClass restrain(GenericClass generic, Solution solution) {
    boolean isNamed =
        generic.sources().stream()
            .flatMap(source -> source.probes().stream())
            .anyMatch(probe -> namesTypeOf(probe, solution));
    return isNamed ? GenericClass.PLAIN : generic;
  }

  private boolean namesTypeOf(Probe probe, Solution solution) {
    return upheld(probe.root(), solution)
        .map(documented -> algebra.parts().at(documented.type(), probe.path()))
        .filter(type -> !PartialTypes.isBlank(type) && !DocumentedType.isAnything(type))
        .isPresent();
  }

  /** The documented types that were passed over. */
  public List<DocstringConflict> conflicts(Solution solution) {
    Objections objections = new Objections(algebra, observations, solution);
    List<DocstringConflict> conflicts = new ArrayList<>();
    types.forEach(
        (slot, documented) ->
            objections
                .against(slot, documented.type())
                .or(() -> unlikeSource(slot, solution))
                .filter(objection -> !isChangedByDecorator(slot, solution))
                .ifPresent(objection -> conflicts.add(conflict(slot, documented, objection))));
    unresolved.forEach(
        (slot, documented) ->
            conflicts.add(conflict(slot, documented, "that names no type that can be found")));
    conflicts.sort(Comparator.comparingInt(DocstringConflict::line));
    return conflicts;
  }

  private Optional<String> unlikeSource(Slot slot, Solution solution) {
    Type plain = algebra.plain(solution.typeOf(slot));
    return upheld(slot, solution).isEmpty() && !PartialTypes.isBlank(plain)
        ? Optional.of("the source gives " + Objections.shown(plain))
        : Optional.empty();
  }

  /** The documented type of a slot, unless something speaks against it. */
  private Optional<DocumentedType> upheld(Slot slot, Solution solution) {
    return types.containsKey(slot)
        ? upheld(slot, solution.typeOf(slot), solution)
        : Optional.empty();
  }

  private Optional<DocumentedType> upheld(Slot slot, Type derived, Solution solution) {
    DocumentedType documented = types.get(slot);
    // "Returns None" is the vague way to say that a function never returns.
    if (documented == null
        || (derived instanceof Type.Never && documented.type() instanceof Type.None)) {
      return Optional.empty();
    }
    Objections objections = new Objections(algebra, observations, solution);
    Type plain = Probe.erase(derived);
    if (objections.against(slot, documented.type()).isPresent()) {
      // Where None is all that is known, the docstring still tells what the other values are.
      return PartialTypes.isBlank(plain) && PartialTypes.admitsNone(plain)
          ? Optional.of(documented.withType(Types.optional(documented.type())))
          : Optional.empty();
    } else if (slot instanceof Slot.OfParameter) {
      return Optional.of(documented);
    }
    // Authors leave out the None that an attribute starts with, or that a look-up may give.
    Type type = PartialTypes.keepingNone(plain, documented.type());
    boolean isGuess =
        slot instanceof Slot.OfResult result
            && !overrides.isOverridden(result.routine())
            && objections.restsOnGuess(result.routine());
    return isGuess || algebra.holds(plain, type)
        ? Optional.of(documented.withType(type))
        : Optional.empty();
  }

  /** Its docstring then tells of the result that callers get. */
  private static boolean isChangedByDecorator(Slot slot, Solution solution) {
    return slot instanceof Slot.OfResult result
        && !solution.typeOf(new Slot.OfDecoratedResult(result.routine())).isDynamic();
  }

  private static DocstringConflict conflict(
      Slot slot, DocumentedType documented, String objection) {
    String subject = slot.definition().qualname();
    if (slot instanceof Slot.OfRoutine own) {
      String part = slot instanceof Slot.OfResult ? "the result" : documented.entry().name();
      subject = "%s of %s()".formatted(part, own.routine().outlined().qualname());
    }
    String message =
        "%s is documented as %s, but %s".formatted(subject, documented.wording(), objection);
    return new DocstringConflict(slot.definition().module(), documented.entry().line(), message);
  }
}
