/** Starts a program with the Python agent in every CPython process that it runs. */
package dev.stubtrace.tracer.cpython;
