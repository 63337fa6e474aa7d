package dev.stubtrace.inferrer.inferred;

import java.util.List;
import java.util.Optional;

/**
 * The types of one function.
 *
 * @param signatures the best description; several are overloads
 * @param single the best description in one signature, for places that cannot hold overloads
 * @param plain the joined evidence before any generalization, to fall back on
 * @param decorated the signature of its name, where its decorators change the result. This result
 *     is what a call gives, so a coroutine and not its value
 */
public record InferredFunction(
    List<InferredSignature> signatures,
    InferredSignature single,
    InferredSignature plain,
    Optional<InferredSignature> decorated) {
  public InferredFunction {
    signatures = List.copyOf(signatures);
  }
}
