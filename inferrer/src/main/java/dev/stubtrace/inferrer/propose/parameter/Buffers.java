package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Set;

/** Offers any buffer where several kinds came, or where bytes only go to code that takes any. */
final class Buffers implements Rule {
  private static final QualifiedName BUFFER = new QualifiedName("typing_extensions", "Buffer");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Type.Instance buffer = bounds.program().classInfo(BUFFER).orElseThrow().selfType();
    List<Type> buffers =
        bounds.kinds(
            one ->
                bounds.classes().isFromStub(one)
                    && bounds.algebra().cache().isAssignable(one, buffer)
                    && !NumpyArrays.isArrayLike(one, bounds.algebra().cache()));
    boolean areVaried =
        buffers.size() > 1 && !Set.of(Types.BYTES, Types.builtin("bytearray")).containsAll(buffers);
    return !buffers.isEmpty()
            && !bounds.program().target().python2()
            && (areVaried || bounds.onlyGoesToLibrariesAs(buffer.name()))
        ? List.of(bounds.replacing(buffers, buffer, "buffer", "any bytes-like object will do"))
        : List.of();
  }
}
