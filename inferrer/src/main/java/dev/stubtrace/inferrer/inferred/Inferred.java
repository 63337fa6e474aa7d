package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The type of one parameter, result or variable, with the steps that led to it.
 *
 * @param rating empty until the type is chosen, and for one that is written or unknown
 */
public record Inferred(Type type, Basis basis, List<Reason> reasons, Optional<Rating> rating) {
  public static final Inferred UNKNOWN = new Inferred(Types.UNKNOWN, Basis.NOTHING, List.of());

  public Inferred {
    reasons = List.copyOf(reasons);
  }

  public Inferred(Type type, Basis basis, List<Reason> reasons) {
    this(type, basis, reasons, Optional.empty());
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

  /** The same type in another form. */
  public Inferred withType(Type newType) {
    return new Inferred(newType, basis, reasons, rating);
  }

  /** Rewrites its type, its hedge and its runner-up alike. */
  public Inferred mapTypes(UnaryOperator<Type> function) {
    return new Inferred(
        function.apply(type), basis, reasons, rating.map(one -> one.mapTypes(function)));
  }

  public Inferred rated(Rating newRating) {
    return new Inferred(type, basis, reasons, Optional.of(newRating));
  }

  /** The line of its first reason, or else the top of the file. */
  public int line() {
    return reasons.isEmpty() ? 1 : reasons.get(0).line();
  }

  public boolean isDocumented() {
    return reasons.stream().anyMatch(reason -> reason.rule().equals(Reason.DOCSTRING));
  }

  public boolean isHedged() {
    return rating.flatMap(Rating::hedge).isPresent();
  }

  /** As a stub writes it. A source gets the type itself, since its body is checked against that. */
  public Inferred forStub() {
    if (!isHedged()) {
      return this;
    }
    Reason why = new Reason("hedge", type + " alone is likely to reject correct code", line());
    return new Inferred(
        rating.flatMap(Rating::hedge).orElseThrow(),
        basis,
        Stream.concat(reasons.stream(), Stream.of(why)).toList(),
        rating);
  }
}
