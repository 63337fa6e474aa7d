package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.Optional;

/**
 * The types of an attribute that a descriptor stands for.
 *
 * @param onClass what the class gives for the attribute
 * @param assigned what an instance may be given for it, beside its own type
 * @param telling the descriptor's own type, where that says as much to a checker
 * @param isField whether instances keep a value for it, which a constructor may then take
 * @param givesItself whether the class gives the descriptor, as it does for a property
 */
public record InferredDescriptor(
    Type onInstance,
    Type onClass,
    Type assigned,
    Optional<Type> telling,
    boolean isField,
    boolean givesItself) {}
