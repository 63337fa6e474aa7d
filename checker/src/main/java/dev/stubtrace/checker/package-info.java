/** Judges stubs from their text: the layers of checks, and the diagnostics that they give. */
package dev.stubtrace.checker;
