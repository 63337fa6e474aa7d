package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives up what a stub cannot name, and what is too long or too much one run's data to be of use.
 * Every candidate is shortened before it is checked, and each step that it takes leaves a reason.
 */
public final class Shortener {
  /** Most annotations are made of these alone, and need no look. */
  private static final Set<Type> SHORTEST =
      Set.of(Types.NONE, Types.BOOL, Types.INT, Types.FLOAT, Types.STR, Types.BYTES);

  private final Evidence evidence;
  private final Algebra algebra;
  private final LibraryDetails libraries;
  private final Map<String, String> steps = new LinkedHashMap<>();

  private Shortener(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.libraries = new LibraryDetails(algebra, evidence.codebase());
  }

  /** A type that is no annotation of its own, such as the argument of a base class. */
  public static Type ofPart(Type type, Evidence evidence) {
    return new Shortener(evidence).shorten(PartialTypes.preferKnown(type), Role.PART);
  }

  /** A type that a library declares, which has to keep its meaning. */
  public static Type ofDeclared(Type type, Evidence evidence) {
    return new Shortener(evidence).libraries.withoutPrivateAliases(type);
  }

  /**
   * {@code scope} is the dotted name of the function, class or module whose type variables it may
   * use.
   */
  public static Inferred of(
      Inferred inferred, Slot slot, String scope, int line, Evidence evidence) {
    if (SHORTEST.containsAll(inferred.type().alternatives())
        && !(inferred.type() instanceof Type.Never)) {
      return inferred;
    }
    Shortener shortener = new Shortener(evidence);
    Role role = slot instanceof Slot.OfParameter ? Role.PARAMETER : Role.VALUE;
    Type type = shortener.annotation(inferred.type(), role, scope);
    if (!inferred.isDocumented()) {
      Type imported = new OptionalTypes(evidence, slot).removeFrom(type);
      String why = "its module does not import the optional package that has the rest";
      shortener.noteStep(type, imported, "optional-package", why);
      type = imported;
    }
    List<Reason> reasons = new ArrayList<>(inferred.reasons());
    shortener.steps.forEach((rule, why) -> reasons.add(new Reason(rule, why, line)));
    return new Inferred(
        type, type instanceof Type.Unknown ? Basis.NOTHING : inferred.basis(), reasons);
  }

  private Type annotation(Type type, Role role, String scope) {
    Type open = role == Role.PARAMETER ? type.transform(Shortener::openToStandIns) : type;
    Type real =
        PartialTypes.preferReal(PartialTypes.preferKnown(withoutForeignVariables(open, scope)));
    if (type.contains(Type.Opaque.class::isInstance)) {
      noteStep(
          type, real, "stand-in", "a stub cannot name a class of a test or of a function's body");
    }
    return shorten(real, role);
  }

  /** Keeps the reason for a step that changed the type. */
  private void noteStep(Type before, Type after, String rule, String why) {
    if (!after.equals(before)) {
      steps.putIfAbsent(rule, why);
    }
  }

  /** A class without a name may stand in for one of the project's, but not for plain data. */
  private static Type openToStandIns(Type type) {
    if (!(type instanceof Type.Union)) {
      return type;
    }
    List<Type> instances =
        type.alternatives().stream()
            .filter(Type.ClassObject.class::isInstance)
            .flatMap(one -> one.children().stream())
            .toList();
    if (hasStandInBesideData(instances)) {
      return PartialTypes.mapAlternatives(
          type, one -> one instanceof Type.ClassObject ? Types.TYPE : one);
    }
    return hasStandInBesideData(type.alternatives()) ? Types.ANY : type;
  }

  private static boolean hasStandInBesideData(List<Type> kinds) {
    return kinds.stream().anyMatch(Type.Opaque.class::isInstance)
        && kinds.stream().anyMatch(ClassHierarchy::isPlainData);
  }

  private static Type withoutForeignVariables(Type type, String scope) {
    if (type instanceof Type.Callable function
        && function.signature().parameters().stream()
            .anyMatch(one -> one.isVariadic() && isForeignVariable(one.type(), scope))) {
      return new Type.Callable(
          Signature.gradual(withoutForeignVariables(function.signature().result(), scope)));
    }
    return isForeignVariable(type, scope)
        ? Types.UNKNOWN
        : type.map(part -> withoutForeignVariables(part, scope));
  }

  private static boolean isForeignVariable(Type type, String scope) {
    return type instanceof Type.Variable variable
        && !(scope + ".").startsWith(variable.scope() + ".");
  }

  private Type shorten(Type type, Role role) {
    if (type instanceof Type.Never || type instanceof Type.Opaque) {
      return Types.UNKNOWN;
    } else if (type instanceof Type.KnownKeys dict) {
      return shorten(
          PartialTypes.preferKnown(algebra.join(ClassHierarchy.asDict(dict))), Role.PART);
    } else if (type instanceof Type.Variable variable) {
      return variable.bound() == null
          ? variable
          : variable.withBound(shorten(PartialTypes.preferKnown(variable.bound()), Role.PART));
    }
    Optional<Type> array = NumpyArrays.spelled(type, algebra.program());
    if (array.isPresent()) {
      return array.get();
    }
    Type parts = type.map(part -> shorten(part, Role.PART));
    Type whole = type instanceof Type.TypedDict ? parts : parts.map(Shortener::openIfUnknown);
    if (type instanceof Type.Union) {
      Type few = new Unions(algebra).shorten(whole, role);
      noteStep(whole, few, "short-union", "one type covers several of those that came");
      return few;
    }
    Type valid = new TypeArgumentRules(evidence).conforming(whole);
    noteStep(whole, valid, "type-argument", "its class does not take that type argument");
    Type named = libraries.of(valid);
    noteStep(valid, named, "public-class", "the class that came is a detail of its library");
    Type general = new SampleData(algebra).shorten(named);
    noteStep(
        named, general, "sample-data", "what it holds is of several kinds, and may be of more");
    return Presentation.spelled(general, algebra);
  }

  /** As a type argument, {@code Incomplete | None} would only make users test for None. */
  private static Type openIfUnknown(Type part) {
    return PartialTypes.withoutNone(part) instanceof Type.Unknown ? Types.UNKNOWN : part;
  }
}
