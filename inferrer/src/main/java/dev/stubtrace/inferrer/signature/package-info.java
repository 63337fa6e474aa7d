/**
 * The fourth step: generalizes whole signatures. {@link
 * dev.stubtrace.inferrer.signature.Generalizer} lists the rules in order.
 */
package dev.stubtrace.inferrer.signature;
