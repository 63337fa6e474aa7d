/** Identifies functions by what they are, not by where they stand. Start at {@link Outline}. */
package dev.stubtrace.python.fingerprint;
