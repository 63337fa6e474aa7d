package dev.stubtrace.inferrer.present;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.finding.Basis;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.place.NameHints;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.UnaryOperator;

/** Removes from a type whatever only inference has use for, and whatever a stub cannot name. */
public final class Presentation {
  private final Evidence evidence;
  private final Algebra algebra;
  private final LibraryDetails publicNames;

  public Presentation(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.publicNames = new LibraryDetails(algebra);
  }

  public InferredSignature of(InferredSignature signature, Routine routine) {
    List<Inferred> parameters =
        signature.parameters().stream()
            .map(one -> revise(one, type -> ofParameter(type, routine)))
            .toList();
    Inferred result = revise(signature.result(), type -> ofResult(type, routine));
    return new InferredSignature(parameters, result, signature.withoutDefault());
  }

  /** A type that needs no scope, or that is a type variable. */
  public Type of(Type type) {
    return tidy(PartialTypes.preferKnown(type), Role.PART);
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
    Type folded = folded(PartialTypes.openIfBlank(type), "Nested");
    return ofValue(ClassHierarchy.withoutSelf(folded), scope, Role.VALUE);
  }

  private Type ofParameter(Type type, Routine routine) {
    Type named = type instanceof Type.Self ? type : ClassHierarchy.withoutSelf(type);
    return ofValue(named, routine.dottedName(), Role.PARAMETER);
  }

  private Type ofResult(Type type, Routine routine) {
    if (type instanceof Type.Never || type instanceof Type.None) {
      return type;
    } else if (type instanceof Type.Guard) {
      return of(type);
    }
    Type scoped = keepsSelf(type, routine) ? type : algebra.join(ClassHierarchy.withoutSelf(type));
    Type described =
        new LocalClasses(evidence).describe(folded(scoped, NameHints.ofResult(routine)));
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
    Type inScope = type.transform(part -> isForeignVariable(part, scope) ? Types.UNKNOWN : part);
    return tidy(PartialTypes.preferReal(PartialTypes.preferKnown(inScope)), role);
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
    Type tidied = type.map(part -> tidy(part, Role.PART));
    return type instanceof Type.Union
        ? new Unions(algebra).shorten(tidied, role)
        : publicNames.of(new TypeArgumentRules(evidence).conforming(tidied));
  }
}
