/** The second step: adds what the source shows to the run, and carries types through the calls. */
package dev.stubtrace.inferrer.propagate;
