package dev.stubtrace.inferrer.model;

import dev.stubtrace.python.syntax.TypeParam;
import org.jspecify.annotations.Nullable;

/** A type parameter in brackets. Constraints are a tuple in {@code bound}. */
public record TypeParameter(
    String name, TypeParam.Kind kind, @Nullable Term bound, @Nullable Term defaultValue) {}
