package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** Tells which of the types in a client a stub can speak of. */
final class ClientTypes {
  private ClientTypes() {}

  /** Not the client's own classes, nor a bare {@code object()}. */
  static boolean canBeNamed(Type type, Evidence evidence) {
    return !type.contains(
        part ->
            part instanceof Type.Opaque
                || part.equals(Types.OBJECT)
                || (part instanceof Type.Instance named
                    && !evidence.codebase().holds(named.name())
                    && !evidence.algebra().classes().isFromStub(part)));
  }
}
