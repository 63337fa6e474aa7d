/**
 * Estimates, from the evidence for a candidate, whether a maintainer would write it and whether it
 * would reject correct code. {@code corpus/benchmarks/train.py} learns the weights.
 */
package dev.stubtrace.inferrer.confidence;
