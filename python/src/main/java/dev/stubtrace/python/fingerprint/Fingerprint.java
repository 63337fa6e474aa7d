package dev.stubtrace.python.fingerprint;

import dev.stubtrace.python.syntax.Node;

/** Hashes a function's syntax tree. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(Node function) {
    throw new UnsupportedOperationException();
  }
}
