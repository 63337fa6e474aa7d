package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Gives the docstrings the last word over generalized findings.
 *
 * <p>A documented type that takes the place of a type variable also settles that variable: if
 * {@code first(items: Iterable[T]) -> T} documents a list of strings, it returns {@code str}.
 */
public final class DocumentedFindings {
  private final Documentation documentation;
  private final Codebase codebase;
  private final Algebra algebra;
  private final Solution solution;

  /** Unknown where a variable is gone, but the docstring does not show its value. */
  private final Map<Type.Variable, Type> settled = new HashMap<>();

  public DocumentedFindings(
      Documentation documentation, Codebase codebase, Algebra algebra, Solution solution) {
    this.documentation = documentation;
    this.codebase = codebase;
    this.algebra = algebra;
    this.solution = solution;
  }

  /** Takes each function before those inside it, which share its variables. */
  public Map<Routine, InferredFunction> ofFunctions(Map<Routine, InferredFunction> findings) {
    Map<Routine, InferredFunction> revised = new LinkedHashMap<>(findings);
    revised.replaceAll(this::ofFunction);
    return revised;
  }

  public Map<QualifiedName, InferredVariable> ofVariables(
      Map<QualifiedName, InferredVariable> findings) {
    Map<QualifiedName, InferredVariable> revised = new HashMap<>(findings);
    revised.replaceAll(
        (name, finding) ->
            new InferredVariable(
                documented(codebase.variable(name), finding.inferred(), variable -> false),
                finding.qualifier(),
                finding.isRebound()));
    return revised;
  }

  private InferredFunction ofFunction(Routine routine, InferredFunction finding) {
    Predicate<Type.Variable> isOwn =
        variable ->
            variable.scope().equals(routine.dottedName())
                && variable.kind() == Type.Variable.Kind.TYPE_VAR;
    BiFunction<Slot, Inferred, Inferred> document = (slot, one) -> documented(slot, one, isOwn);
    InferredSignature general = finding.single();
    for (Slot slot : slotsOf(routine)) {
      settle(at(general, slot), document.apply(slot, at(general, slot)).type(), isOwn);
    }
    InferredSignature plain = map(finding.plain(), routine, document);
    BiFunction<Slot, Inferred, Inferred> revise =
        (slot, one) -> document.apply(slot, withoutSettled(one, at(plain, slot)));
    // What tells overloads apart, or a decorator has changed, is detail.
    BiFunction<Slot, Inferred, Inferred> reviseShared =
        (slot, one) ->
            one.type().equals(at(general, slot).type())
                ? revise.apply(slot, one)
                : withoutSettled(one, one.withType(at(plain, slot).type()));
    return new InferredFunction(
        finding.signatures().stream().map(one -> map(one, routine, reviseShared)).toList(),
        map(general, routine, revise),
        plain,
        finding.decorated().map(one -> map(one, routine, reviseShared)),
        finding.seen());
  }

  private Inferred documented(Slot slot, Inferred inferred, Predicate<Type.Variable> isNegotiable) {
    DocumentedType documented = documentation.upheld(slot, solution).orElse(null);
    if (documented == null || inferred.isWritten()) {
      return inferred;
    }
    Type type =
        slot instanceof Slot.OfParameter parameter
            ? SlotForms.asAnnotated(parameter.parameter(), documented.type())
            : documented.type();
    var detail = new InferredDetail(algebra, slot instanceof Slot.OfParameter, isNegotiable);
    return documented.applyTo(inferred, detail.addedTo(type, inferred.type()));
  }

  private void settle(Inferred general, Type documented, Predicate<Type.Variable> isOwn) {
    List<Type.Variable> lost =
        general.type().variables().stream()
            .filter(variable -> isOwn.test(variable) && !documented.variables().contains(variable))
            .toList();
    if (!lost.isEmpty()) {
      Map<Type.Variable, Type> values =
          algebra.program().solve(documented, general.type(), lost).orElse(Map.of());
      lost.forEach(one -> settled.putIfAbsent(one, values.getOrDefault(one, Types.UNKNOWN)));
    }
  }

  private Inferred withoutSettled(Inferred general, Inferred plain) {
    List<Type.Variable> gone =
        general.type().variables().stream().filter(settled::containsKey).toList();
    if (gone.isEmpty() || general.isWritten()) {
      return general;
    }
    Type type = general.type().substitute(settled);
    boolean isSound =
        gone.stream().noneMatch(one -> Types.UNKNOWN.equals(settled.get(one)))
            && new Agreement(algebra).holds(plain.type(), type);
    return isSound ? plain.withType(type) : plain;
  }

  private static List<Slot> slotsOf(Routine routine) {
    List<Slot> slots = new ArrayList<>();
    routine.argumentPositions().forEach(i -> slots.add(new Slot.OfParameter(routine, i)));
    slots.add(new Slot.OfResult(routine));
    return slots;
  }

  private static Inferred at(InferredSignature signature, Slot slot) {
    return slot instanceof Slot.OfParameter parameter
        ? signature.parameter(parameter.position())
        : signature.result();
  }

  private static InferredSignature map(
      InferredSignature signature, Routine routine, BiFunction<Slot, Inferred, Inferred> revise) {
    InferredSignature revised = signature;
    for (Slot slot : slotsOf(routine)) {
      Inferred one = revise.apply(slot, at(signature, slot));
      revised =
          slot instanceof Slot.OfParameter parameter
              ? revised.withParameter(parameter.position(), one)
              : revised.withResult(one);
    }
    return revised;
  }
}
