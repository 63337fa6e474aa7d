/** Finds the classes of a running program in typeshed, which often names them otherwise. */
package dev.stubtrace.python.runtime;
