package dev.stubtrace.inferrer.finding;

import java.util.List;

/**
 * The types of one function.
 *
 * @param signatures the best description; several are overloads
 * @param single the best description in one signature, for places that cannot hold overloads
 * @param plain the joined evidence before any generalization, to fall back on
 * @param seen the distinct recorded calls, the most frequent first
 */
public record FunctionFinding(
    List<InferredSignature> signatures,
    InferredSignature single,
    InferredSignature plain,
    List<SeenCall> seen) {
  public FunctionFinding {
    signatures = List.copyOf(signatures);
    seen = List.copyOf(seen);
  }
}
