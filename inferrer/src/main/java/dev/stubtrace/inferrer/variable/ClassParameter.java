package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A type variable of a class.
 *
 * @param probes the parameters and results of its methods that have this type
 * @param valueIn what a subclass fixes it to; empty where it still varies there
 */
record ClassParameter(
    Set<Probe> probes, Reason reason, Function<ClassInfo, Optional<Type>> valueIn) {}
