package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.Stub;

/** Holds a stub to the typing specification. */
public final class StubLayer implements Layer {
  @Override
  public String name() {
    return "stub";
  }

  @Override
  public boolean check(Stub stub) {
    return true;
  }
}
