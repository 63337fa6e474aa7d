package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.code.Slot.OfCaptured.Writer;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * The local variables that functions share with those nested in them.
 *
 * <p>A closure may run at any time after its definition. So it sees what the owner assigns later,
 * and the owner sees what it assigns through {@code nonlocal}. Each side's values are a slot, which
 * the fixpoint carries to the other.
 */
final class CapturedNames {
  private final Frame frame;

  /** Those of this frame's own names that a closure reads, and those that one may assign. */
  private final Set<String> read = new HashSet<>();

  private final Set<String> written = new HashSet<>();

  CapturedNames(Frame frame) {
    this.frame = frame;
  }

  /** The innermost frame around this one that has a variable of that name. */
  Optional<Frame> ownerOf(String name) {
    for (Frame owner = frame.outer; owner != null; owner = owner.outer) {
      if (owner.variables.owns(name)) {
        return Optional.of(owner);
      }
    }
    return Optional.empty();
  }

  /** A variable of this frame as a closure sees it; Never while it has no value. */
  Type capture(String name) {
    read.add(name);
    Type now = frame.state.now().typeOf(name);
    return joined(joined(now, name, Writer.OWNER), name, Writer.CLOSURE);
  }

  void declareNonlocal(String name) {
    ownerOf(name).ifPresent(owner -> owner.closure.share(name));
  }

  /** Notes an assignment, and gives what the variable may hold from then on. */
  Type assign(String name, Type value) {
    if (frame.routine == null || frame.routine.binds(name)) {
      if (read.contains(name)) {
        flow(name, value, Writer.OWNER);
      }
      return written.contains(name) ? joined(value, name, Writer.CLOSURE) : value;
    }
    ownerOf(name).ifPresent(owner -> owner.closure.flow(name, value, Writer.CLOSURE));
    return value;
  }

  private void share(String name) {
    written.add(name);
    Type shared = joined(frame.state.now().typeOf(name), name, Writer.CLOSURE);
    if (!(shared instanceof Type.Never)) {
      frame.state.assign(new Reference.Name(name), shared, null);
    }
  }

  private void flow(String name, Type value, Writer writer) {
    if (frame.routine != null) {
      frame.flow(new Slot.OfCaptured(frame.routine, name, writer), value, Flow.Kind.CAPTURE);
    }
  }

  private Type joined(Type own, String name, Writer writer) {
    Type other =
        frame.routine == null
            ? Types.NEVER
            : frame.reading.typeOf(new Slot.OfCaptured(frame.routine, name, writer));
    return other instanceof Type.Never ? own : frame.algebra.join(own, other);
  }
}
