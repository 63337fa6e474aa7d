/**
 * Operations on types that are only partly known.
 *
 * <p>While inference runs, Never is "nothing seen yet", as in the items of an empty list, and
 * Unknown is "something that could not be told". A {@link dev.stubtrace.inferrer.algebra.Probe}
 * marks a type as that of one parameter, so that evaluating a body shows where the parameter goes.
 */
package dev.stubtrace.inferrer.algebra;
