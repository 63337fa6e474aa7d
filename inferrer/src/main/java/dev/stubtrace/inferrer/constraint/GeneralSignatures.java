package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.inferred.InferredSignature;
import java.util.List;

/**
 * The signatures of a function before they are tidied for a stub.
 *
 * @param overloads the single signature alone, where it is not split
 */
public record GeneralSignatures(InferredSignature single, List<InferredSignature> overloads) {}
