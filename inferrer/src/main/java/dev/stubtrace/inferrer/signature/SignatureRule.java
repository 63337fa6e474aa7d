package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.propagate.Evidence;

/** Makes a signature say more, where the source has a reason for it. */
interface SignatureRule {
  InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence);
}
