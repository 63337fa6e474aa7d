/** Holds a stub against the source that it describes. */
package dev.stubtrace.checker.source;
