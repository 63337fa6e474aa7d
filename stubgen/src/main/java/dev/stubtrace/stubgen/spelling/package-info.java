/** Spells types as Python text, and declares the helpers that anonymous types need. */
package dev.stubtrace.stubgen.spelling;
