package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** Converts the types that cross between the interpreter and declared signatures. */
final class DeclaredTypes {
  private DeclaredTypes() {}

  /** A declared type as evidence: Any says that the declaration does not know. */
  static Type asEvidence(Type declared) {
    if (declared instanceof Type.Any) {
      return Types.UNKNOWN;
    } else if (declared.equals(Types.LITERAL_STRING)) {
      return Types.STR;
    }
    // In Callable[..., R] and Coroutine[Any, Any, R], Any is part of the spelling.
    boolean spellsAny =
        !declared.signatures().isEmpty()
            || (declared instanceof Type.Instance instance
                && instance.name().equals(QualifiedName.typing("Coroutine")));
    return spellsAny ? declared : declared.map(DeclaredTypes::asEvidence);
  }

  /** A type in the form that declared signatures can be solved against. */
  static Type asArgument(Type type) {
    if (type instanceof Type.Keyed dict) {
      return asArgument(ClassHierarchy.asDict(dict));
    } else if (type instanceof Type.Callable && type.hasSymbolic()) {
      return takingAnything(type);
    } else if (type instanceof Type.Opaque || type instanceof Type.Never) {
      return Types.UNKNOWN;
    }
    return type.map(DeclaredTypes::asArgument);
  }

  /**
   * Without None, classes that have no name, and the parameters of the callbacks that were seen.
   */
  static Type present(Type type) {
    if (Probe.isProbe(type)) {
      Type bound =
          PartialTypes.mapAlternatives(present(Probe.boundOf(type)), DeclaredTypes::takingAnything);
      return bound.equals(Probe.boundOf(type)) ? type : ((Type.Symbolic) type).withBound(bound);
    }
    Type present = PartialTypes.withoutNone(type);
    if (present instanceof Type.Never || present instanceof Type.Opaque) {
      return Types.UNKNOWN;
    }
    return present.equals(type) ? type.map(DeclaredTypes::present) : present(present);
  }

  private static Type takingAnything(Type type) {
    return type instanceof Type.Callable callable
        ? new Type.Callable(Signature.gradual(callable.signature().result()))
        : type;
  }

  /** A declared parameter as a type that any caller can be asked for. */
  static Type asUpperBound(Type declared) {
    return ClassHierarchy.withoutSelf(Probe.erase(declared))
        .transform(
            part -> {
              if (part instanceof Type.Variable variable) {
                return variable.upperBound().equals(Types.OBJECT)
                    ? Types.UNKNOWN
                    : variable.upperBound();
              }
              return part.equals(Types.LITERAL_STRING) ? Types.STR : part;
            });
  }
}
