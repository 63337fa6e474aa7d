package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes an open file, or the buffer that a test passes in its place, for any stream. */
final class Streams implements Rule {
  private static final QualifiedName IO = QualifiedName.typing("IO");
  private static final QualifiedName IO_BASE = new QualifiedName("_io", "_IOBase");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Type> streams = bounds.kinds(one -> isStream(one, bounds.classes()));
    if (streams.isEmpty()) {
      return List.of();
    }
    List<Type> lookalikes = bounds.kinds(Type.Opaque.class::isInstance);
    List<Type> replaced = Stream.concat(streams.stream(), lookalikes.stream()).toList();
    return candidates(streams, !lookalikes.isEmpty(), bounds).stream()
        .map(
            wider ->
                bounds.replacing(replaced, wider, "stream", "the body needs no more of the stream"))
        .toList();
  }

  private static boolean isStream(Type type, ClassHierarchy classes) {
    return classes.derives(type, IO)
        || (classes.derives(type, IO_BASE) && classes.isFromStub(type));
  }

  /** A protocol is for look-alikes, and for a sink of text. Otherwise the usual name says more. */
  private static List<Type> candidates(List<Type> streams, boolean hadLookalikes, Bounds bounds) {
    List<Type> items = streams.stream().map(one -> bounds.parts().at(one, Content.ITEM)).toList();
    Type data = bounds.algebra().join(items);
    List<Type> candidates = new ArrayList<>();
    if (bounds.isFullyConstrained() && !bounds.isReturned()) {
      candidates.add(Types.typing("Iterable", data));
      if (hadLookalikes || data.equals(Types.STR)) {
        candidates.add(Types.instance("_typeshed", "SupportsWrite", data));
      }
      if (hadLookalikes) {
        candidates.add(Types.instance("_typeshed", "SupportsRead", data));
      }
    }
    if (data.equals(Types.BYTES)) {
      candidates.add(Types.typing("BinaryIO"));
    }
    candidates.add(Types.instance(IO, data instanceof Type.Union ? Types.ANY : data));
    if (data.equals(Types.STR)) {
      candidates.add(Types.typing("TextIO"));
    }
    return candidates;
  }
}
