/** Writes small stubs for the Java classes that Jython code uses, so that its imports resolve. */
package dev.stubtrace.stubgen.javaclass;
