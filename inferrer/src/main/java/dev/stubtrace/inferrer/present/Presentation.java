package dev.stubtrace.inferrer.present;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.place.NameHints;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Removes from a type whatever only inference has use for, and whatever a stub cannot name. */
public final class Presentation {
  private final Evidence evidence;
  private final Algebra algebra;
  private final LibraryDetails publicNames;

  public Presentation(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.publicNames = new LibraryDetails(algebra, evidence.codebase());
  }

  public InferredSignature of(InferredSignature signature, Routine routine) {
    List<Inferred> parameters =
        IntStream.range(0, signature.parameters().size())
            .mapToObj(i -> revise(signature.parameter(i), type -> ofParameter(type, routine, i)))
            .toList();
    // Only a function that walks nested data is likely to give data nested to any depth.
    boolean takesNests =
        parameters.stream().anyMatch(one -> one.type().contains(Type.Recursive.class::isInstance));
    Inferred result =
        revise(
            signature.result(),
            type ->
                ofResult(takesNests ? folded(type, NameHints.ofResult(routine)) : type, routine));
    return new InferredSignature(parameters, result, signature.withoutDefault());
  }

  /** A type that needs no scope, or that is a type variable. */
  public Type of(Type type) {
    return tidy(PartialTypes.preferKnown(type), Role.PART);
  }

  /** A type that a library declares, which has to keep its meaning. */
  public Type ofDeclared(Type type) {
    return publicNames.withoutPrivateAliases(type);
  }

  /** The type of a variable in a scope, which is the dotted name of its class or module. */
  Inferred ofVariable(Inferred inferred, String scope) {
    return revise(inferred, type -> ofHeldValue(type, scope));
  }

  private static Inferred revise(Inferred inferred, UnaryOperator<Type> function) {
    if (inferred.isWritten()) {
      return inferred;
    }
    Type type = function.apply(inferred.type());
    return new Inferred(
        type, type instanceof Type.Unknown ? Basis.NOTHING : inferred.basis(), inferred.reasons());
  }

  private Type ofHeldValue(Type type, String scope) {
    return ofValue(ClassHierarchy.withoutSelf(PartialTypes.openIfBlank(type)), scope, Role.VALUE);
  }

  private Type ofParameter(Type type, Routine routine, int position) {
    Type named = type instanceof Type.Self ? type : ClassHierarchy.withoutSelf(type);
    Type tidied =
        ofValue(
            named.transform(Presentation::openedToStrangers), routine.dottedName(), Role.PARAMETER);
    // Any says that it may be anything, and None that it may be left out.
    boolean isOptional = Constants.isNone(routine.defaultOf(position));
    return tidied instanceof Type.Any && isOptional ? Types.optional(tidied) : tidied;
  }

  /** A class without a name may stand in for one of the project's, but not for plain data. */
  private static Type openedToStrangers(Type type) {
    if (!(type instanceof Type.Union)) {
      return type;
    }
    List<Type> instances =
        type.alternatives().stream()
            .filter(Type.ClassObject.class::isInstance)
            .flatMap(one -> one.children().stream())
            .toList();
    if (hasStrangerBesideData(instances)) {
      return PartialTypes.mapAlternatives(
          type, one -> one instanceof Type.ClassObject ? Types.builtin("type") : one);
    }
    return hasStrangerBesideData(type.alternatives()) ? Types.ANY : type;
  }

  private static boolean hasStrangerBesideData(List<Type> kinds) {
    return kinds.stream().anyMatch(Type.Opaque.class::isInstance)
        && kinds.stream().anyMatch(ClassHierarchy::isPlainData);
  }

  private Type ofResult(Type type, Routine routine) {
    if (type instanceof Type.Never || type instanceof Type.None) {
      return type;
    } else if (type instanceof Type.Guard) {
      return of(type);
    }
    Type scoped =
        !type.contains(Type.Self.class::isInstance) || keepsSelf(type, routine)
            ? type
            : algebra.join(ClassHierarchy.withoutSelf(type));
    Type described = new LocalClasses(evidence).describe(scoped);
    return ofValue(described, routine.dottedName(), Role.VALUE);
  }

  /** Self needs a receiver, and adds nothing beside a class of the same family. */
  private boolean keepsSelf(Type result, Routine routine) {
    if (routine.header().receiver().isEmpty()) {
      return false;
    }
    Type self = routine.header().selfType();
    return result.alternatives().stream()
        .noneMatch(one -> one instanceof Type.Instance && algebra.classes().overlaps(one, self));
  }

  private Type folded(Type type, String nameHint) {
    RecursiveAliases nests = new RecursiveAliases(algebra);
    return nests.isDeep(type) ? nests.fold(type, nameHint).orElse(type) : type;
  }

  private Type ofValue(Type type, String scope, Role role) {
    Type inScope = withoutForeignVariables(type, scope);
    return tidy(PartialTypes.preferReal(PartialTypes.preferKnown(inScope)), role);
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

  private Type tidy(Type type, Role role) {
    if (type instanceof Type.Never || type instanceof Type.Opaque) {
      return Types.UNKNOWN;
    } else if (type instanceof Type.KnownKeys dict) {
      return tidy(PartialTypes.preferKnown(algebra.join(ClassHierarchy.asDict(dict))), Role.PART);
    } else if (type instanceof Type.Variable variable) {
      return variable.bound() == null ? variable : variable.withBound(of(variable.bound()));
    }
    Optional<Type> array = NumpyArrays.spelled(type, algebra.program());
    if (array.isPresent()) {
      return array.get();
    }
    Type parts = type.map(part -> tidy(part, Role.PART));
    Type tidied = type instanceof Type.TypedDict ? parts : parts.map(Presentation::openIfUnknown);
    return type instanceof Type.Union
        ? new Unions(algebra).shorten(tidied, role)
        : new SampleData(algebra)
            .shorten(publicNames.of(new TypeArgumentRules(evidence).conforming(tidied)));
  }

  /** As a type argument, {@code Incomplete | None} would only make users test for None. */
  private static Type openIfUnknown(Type part) {
    return part.alternatives().contains(Types.UNKNOWN)
            && PartialTypes.withoutNone(part) instanceof Type.Unknown
        ? Types.UNKNOWN
        : part;
  }
}
