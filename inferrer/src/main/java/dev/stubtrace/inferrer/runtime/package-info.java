/** Turns the interface that a source declares into the one that its names had at run time. */
package dev.stubtrace.inferrer.runtime;
