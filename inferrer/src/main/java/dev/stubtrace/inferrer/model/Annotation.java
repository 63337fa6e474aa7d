package dev.stubtrace.inferrer.model;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The type of one parameter, result or variable.
 *
 * @param written the author's annotation or type comment, which is printed in place of the type
 */
public record Annotation(Inferred inferred, @Nullable Term written) {
  public static final Annotation UNKNOWN = of(Inferred.UNKNOWN);

  public static Annotation of(Inferred inferred) {
    return new Annotation(inferred, null);
  }

  /** A type that follows from how Python or a library defines something. */
  public static Annotation defined(Type type) {
    return of(new Inferred(type, Basis.SOURCE, List.of()));
  }

  /** The same evidence for another type. What its author wrote stays. */
  public Annotation map(UnaryOperator<Type> function) {
    return written == null ? of(inferred.withType(function.apply(type()))) : this;
  }

  public static Annotation written(Term term) {
    return new Annotation(Inferred.written(Types.UNKNOWN), term);
  }

  public Type type() {
    return inferred.type();
  }

  public Basis basis() {
    if (written != null) {
      return Basis.WRITTEN;
    }
    return type() instanceof Type.Unknown ? Basis.NOTHING : inferred.basis();
  }
}
