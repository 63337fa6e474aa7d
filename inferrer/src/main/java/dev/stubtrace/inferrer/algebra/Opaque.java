package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import java.util.List;

/** Stands for an instance of a class that no stub can name: one from a test, or a local one. */
public final class Opaque {
  /** A plain {@code object()}, which is not the same as "any object". */
  public static final Type BARE_OBJECT = named("builtins.object");

  private Opaque() {}

  public static Type named(String dottedName) {
    return new Type.Protocol(dottedName, List.of());
  }

  public static boolean is(Type type) {
    return type instanceof Type.Protocol protocol && protocol.members().isEmpty();
  }
}
