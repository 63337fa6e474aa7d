/** The commands that look after the folder of traces. */
package dev.stubtrace.cli.traces;
