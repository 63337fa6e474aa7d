package dev.stubtrace.inferrer.present;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Nests;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.finding.Basis;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.place.Hints;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Removes from a type whatever only inference has use for, and whatever a stub cannot name. */
public final class Presentation {

  private final Evidence evidence;
  private final Algebra algebra;
  private final PublicNames publicNames;

  public Presentation(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.publicNames = new PublicNames(algebra);
  }

  /** A type of a single call, for a listing. */
  public static Type asSeen(Type type) {
    return type.transform(Presentation::partAsSeen);
  }

  private static Type partAsSeen(Type part) {
    if (part instanceof Type.TypedDict dict) {
      return Classes.asDict(dict);
    } else if (part instanceof Type.Protocol opaque) {
      return Types.instance("", opaque.nameHint());
    }
    boolean isEmpty = part instanceof Type.Instance && part.children().contains(Types.NEVER);
    return isEmpty ? Classes.bare(part) : Types.widenLiterals(part);
  }

  public InferredSignature of(InferredSignature signature, Routine routine) {
    String scope = routine.dottedName();
    List<Inferred> parameters =
        signature.parameters().stream()
            .map(
                one ->
                    revise(
                        one,
                        type ->
                            ofValue(
                                type instanceof Type.Self ? type : Classes.withoutSelf(type),
                                scope,
                                Role.PARAMETER)))
            .toList();
    Inferred result = revise(signature.result(), type -> ofResult(type, routine));
    return new InferredSignature(parameters, result, signature.withoutDefault());
  }

  /** The type of a variable in a scope, which is the dotted name of its class or module. */
  public Inferred ofVariable(Inferred inferred, String scope) {
    return revise(
        inferred,
        type ->
            ofValue(
                Classes.withoutSelf(folded(Gaps.openIfBlank(type), "Nested")), scope, Role.VALUE));
  }

  /** A type that needs no scope, or that is a type variable. */
  public Type of(Type type) {
    return tidy(Gaps.preferKnown(type), Role.PART);
  }

  private static Inferred revise(Inferred inferred, UnaryOperator<Type> function) {
    if (inferred.isWritten()) {
      return inferred;
    }
    Type type = function.apply(inferred.type());
    return new Inferred(
        type, type instanceof Type.Unknown ? Basis.NOTHING : inferred.basis(), inferred.reasons());
  }

  private Type ofResult(Type type, Routine routine) {
    if (type instanceof Type.Never || type instanceof Type.None) {
      return type;
    } else if (type instanceof Type.Guard) {
      return of(type);
    }
    Optional<Type> self = routine.header().receiver().map(any -> routine.header().selfType());
    boolean isAlsoNamed =
        self.isPresent()
            && type.alternatives().stream()
                .anyMatch(
                    one ->
                        one instanceof Type.Instance
                            && algebra.classes().overlaps(one, self.get()));
    Type scoped = self.isEmpty() || isAlsoNamed ? algebra.join(Classes.withoutSelf(type)) : type;
    Type described =
        new LocalClasses(evidence)
            .describe(folded(scoped, Hints.camelCase(routine.name()) + "Result"));
    return ofValue(described, routine.dottedName(), Role.VALUE);
  }

  private Type folded(Type type, String nameHint) {
    Nests nests = new Nests(algebra);
    return nests.isDeep(type) ? nests.fold(type, nameHint).orElse(type) : type;
  }

  private Type ofValue(Type type, String scope, Role role) {
    Type inScope =
        type.transform(
            part ->
                part instanceof Type.Variable variable
                        && !(scope + ".").startsWith(variable.scope() + ".")
                    ? Types.UNKNOWN
                    : part);
    return tidy(Gaps.preferReal(Gaps.preferKnown(inScope)), role);
  }

  private Type tidy(Type type, Role role) {
    if (type instanceof Type.Never || Opaque.is(type)) {
      return Types.UNKNOWN;
    } else if (type instanceof Type.TypedDict dict && Records.isUnnamed(dict)) {
      return tidy(Gaps.preferKnown(algebra.join(Classes.asDict(dict))), Role.PART);
    } else if (type instanceof Type.Variable variable) {
      return variable.bound() == null ? variable : variable.withBound(of(variable.bound()));
    } else if (type instanceof Type.Union) {
      return union(type, role);
    }
    return publicNames.of(type.map(part -> tidy(part, Role.PART)));
  }

  private Type union(Type union, Role role) {
    return new Unions(algebra).shorten(union.map(part -> tidy(part, Role.PART)), role);
  }
}
