package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.docstring.DocstringEntry;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.stream.Stream;

/**
 * The type that a docstring gives a slot.
 *
 * @param type as the slot holds it, with Unknown for the parts that the docstring leaves open
 * @param entry where it is written
 */
public record DocumentedType(Type type, DocstringEntry entry) {
  DocumentedType withType(Type newType) {
    return new DocumentedType(newType, entry);
  }

  /** What was inferred, with a type that follows the docstring. */
  Inferred applyTo(Inferred inferred, Type newType) {
    Reason reason = new Reason(Reason.DOCSTRING, "the docstring says " + wording(), entry.line());
    return new Inferred(
        newType,
        inferred.basis() == Basis.NOTHING ? Basis.SOURCE : inferred.basis(),
        Stream.concat(inferred.reasons().stream(), Stream.of(reason)).distinct().toList());
  }

  String wording() {
    return '"' + entry.type() + '"';
  }

  /** Whether a type allows every value. */
  static boolean isAnything(Type type) {
    return type.alternatives().stream()
        .anyMatch(one -> one.isDynamic() || one.equals(Types.OBJECT));
  }
}
