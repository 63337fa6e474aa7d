/** Runs Python 2 programs on the embedded Jython, and records their calls from Java. */
package dev.stubtrace.tracer.jython;
