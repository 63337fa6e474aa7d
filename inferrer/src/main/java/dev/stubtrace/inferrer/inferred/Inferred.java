package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/** The type of one parameter, result or variable, with the steps that led to it. */
public record Inferred(Type type, Basis basis, List<Reason> reasons) {
  public static final Inferred UNKNOWN = new Inferred(Types.UNKNOWN, Basis.NOTHING, List.of());

  public Inferred {
    reasons = List.copyOf(reasons);
  }

  public static Inferred written(Type type) {
    return new Inferred(type, Basis.WRITTEN, List.of());
  }

  /** Whether the author wrote this type, so that no rule may change it. */
  public boolean isWritten() {
    return basis == Basis.WRITTEN;
  }

  /** Another type, for a reason. The same type, or one that is written, stays as it is. */
  public Inferred revise(Type newType, Reason reason) {
    return revise(newType, List.of(reason));
  }

  public Inferred revise(Type newType, List<Reason> moreReasons) {
    if (isWritten() || newType.equals(type)) {
      return this;
    }
    List<Reason> steps = Stream.concat(reasons.stream(), moreReasons.stream()).distinct().toList();
    return new Inferred(newType, basis == Basis.NOTHING ? Basis.SOURCE : basis, steps);
  }

  /** The same finding in another form. */
  public Inferred withType(Type newType) {
    return new Inferred(newType, basis, reasons);
  }
}
