package dev.stubtrace.inferrer.confidence;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * One choice as the training sees it.
 *
 * @param name a parameter's name, {@code return}, or nothing for a variable
 * @param features one for each candidate
 */
public record Example(
    QualifiedName definition, String name, List<Type> candidates, List<Features> features) {}
