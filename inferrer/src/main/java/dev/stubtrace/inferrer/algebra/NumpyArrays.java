package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** What inference knows of numpy, and of the libraries that build on its arrays. */
public final class NumpyArrays {
  private static final QualifiedName ARRAY = new QualifiedName("numpy", "ndarray");
  private static final QualifiedName DTYPE = new QualifiedName("numpy", "dtype");
  private static final QualifiedName SHORTHAND = new QualifiedName("numpy.typing", "NDArray");
  private static final List<String> SIZED_SCALARS =
      List.of(
          "float64 float32 float16 int64 int32 int16 int8 uint64 uint32 uint16 uint8 complex128 complex64"
              .split(" ", -1));

  private NumpyArrays() {}

  public static boolean isArray(Type type) {
    return type instanceof Type.Instance instance && instance.name().equals(ARRAY);
  }

  public static Type of(Type scalar) {
    return Types.instance(ARRAY, Types.ANY, Types.instance(DTYPE, scalar));
  }

  /** Whether it has so many operators that a protocol of those in use would only mislead. */
  public static boolean isArrayLike(Type type, ProgramCache cache) {
    return type instanceof Type.Instance && cache.hasMember(type, "__array__");
  }

  /** An array or a scalar as numpy's users write it. Empty for any other type. */
  public static Optional<Type> spelled(Type type, Program program) {
    if (type instanceof Type.Alias && isArray(program.expand(type))) {
      return spelled(program.expand(type), program);
    }
    if (!(type instanceof Type.Instance instance) || !instance.name().module().equals("numpy")) {
      return Optional.empty();
    } else if (isArray(type)) {
      return Optional.of(
          new Type.Alias(SHORTHAND, List.of(scalarOf(instance.argument(1), program))));
    }
    return SIZED_SCALARS.stream()
        .<Type>map(name -> new Type.Alias(new QualifiedName("numpy", name), List.of()))
        .filter(alias -> program.expand(alias).equals(type))
        .findFirst()
        .or(
            () ->
                instance.name().equals(DTYPE)
                    ? Optional.empty()
                    : Optional.of(instance.map(size -> isPublicClass(size) ? size : Types.ANY)));
  }

  private static boolean isPublicClass(Type type) {
    return type instanceof Type.Instance named
        && SharedBases.isPublic(named)
        && !named.name().module().startsWith("numpy._");
  }

  /**
   * Arrays of several kinds of scalar are written as arrays of any, as a list of a union would
   * reject each.
   */
  private static Type scalarOf(Type dtype, Program program) {
    Type scalar =
        PartialTypes.preferKnown(
            dtype instanceof Type.Instance named ? named.argument(0) : Types.ANY);
    Type spelled = spelled(scalar, program).orElse(scalar);
    return spelled instanceof Type.Union || spelled.isDynamic() || spelled instanceof Type.Never
        ? Types.ANY
        : spelled;
  }
}
