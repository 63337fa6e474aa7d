/**
 * The rules that widen one parameter, or one part of it, to what its uses need. {@link
 * dev.stubtrace.inferrer.place.Describer} lists them in order.
 */
package dev.stubtrace.inferrer.place;
