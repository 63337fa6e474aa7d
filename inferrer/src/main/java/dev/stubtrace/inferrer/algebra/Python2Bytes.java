package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Map;

/**
 * Python 2 has one class for bytes and native text, and one for both kinds of file. A run shows
 * them as text, and only the source can tell that they are binary.
 */
public final class Python2Bytes {
  public static final Type TEXT_FILE = Types.typing("TextIO");
  public static final Type BINARY_FILE = Types.typing("BinaryIO");

  /** Each type that a run shows, with the binary one that it may have been. */
  public static final Map<Type, Type> BINARY_TWINS =
      Map.of(Types.STR, Types.BYTES, TEXT_FILE, BINARY_FILE);

  private Python2Bytes() {}

  public static boolean mayHaveBeen(Type observed, Type claim) {
    return Types.widenLiterals(claim).equals(BINARY_TWINS.get(observed));
  }

  public static Type asBytes(Type type) {
    return replacing(type, Types.STR, Types.BYTES);
  }

  public static Type asText(Type type) {
    return replacing(type, Types.BYTES, Types.STR);
  }

  private static Type replacing(Type type, Type old, Type replacement) {
    return type.transform(
        part ->
            part.equals(old)
                    || (part instanceof Type.Literal literal && literal.fallback().equals(old))
                ? replacement
                : part);
  }
}
