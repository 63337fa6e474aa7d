package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the strings and files of Python 2 that are binary: those that the code decodes, or passes
 * where only bytes are taken, or that its callers have made as bytes.
 */
record Python2Strings(Evidence evidence) {

  Type ofParameter(Probe probe, Type type, List<Reason> reasons) {
    Type revised = PartialTypes.mapAlternatives(type, one -> meant(probe, one));
    if (!revised.equals(type)) {
      reasons.add(new Reason("bytes", "the code treats it as binary", probe.routine().line()));
    }
    return revised;
  }

  /** A {@code unicode} is text, whatever the code takes it for. */
  Inferred withUnicode(Slot slot, Inferred inferred) {
    return inferred.basis() != Basis.WRITTEN
            && Probe.erase(inferred.type()).alternatives().contains(Types.BYTES)
            && evidence.observations().heldUnicode(slot)
        ? inferred.revise(Types.union(Types.STR, inferred.type()), List.of())
        : inferred;
  }

  private Type meant(Probe probe, Type text) {
    Type binary = Python2Bytes.BINARY_TWINS.get(text);
    if (binary == null) {
      return text;
    }
    List<Use> uses = evidence.constraints().usesOf(probe);
    boolean isTested = uses.stream().anyMatch(use -> use.constraint().isClassTest());
    // Code that asks for the class before it converts takes both kinds.
    Predicate<Constraint> showsBytes =
        one -> takesOnlyBytes(one) || (isTested && one.isOfMember("encode"));
    if (text.equals(Types.STR) && uses.stream().map(Use::constraint).anyMatch(showsBytes)) {
      return isTested ? Types.union(text, binary) : binary;
    }
    List<Type> passed =
        evidence
            .constraints()
            .typesInto(probe.root(), Flow.Kind.ARGUMENT)
            .filter(type -> !probe.occursIn(type))
            .map(type -> evidence.algebra().parts().at(Probe.erase(type), probe.path()))
            .flatMap(part -> Types.widenLiterals(part).alternatives().stream())
            .toList();
    return !passed.contains(binary)
        ? text
        : passed.contains(text) ? Types.union(text, binary) : binary;
  }

  private boolean takesOnlyBytes(Constraint constraint) {
    return constraint instanceof Constraint.Expected expected
        ? evidence.program().isAssignable(Types.BYTES, expected.byAnyOverload())
            && !evidence.program().isAssignable(Types.STR, expected.byAnyOverload())
        : constraint.isOfMember("decode");
  }
}
