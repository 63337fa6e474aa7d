/** The files and the options that put the Java agent, and the embedded Jython, into a JVM. */
package dev.stubtrace.cli.jython;
