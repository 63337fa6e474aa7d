/** Finds the definitions whose annotations something reads at run time, as FastAPI does. */
package dev.stubtrace.stubgen.apply.readers;
