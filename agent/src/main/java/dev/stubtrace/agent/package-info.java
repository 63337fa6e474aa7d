/** The Java agent, which finds the Jythons of a JVM and attaches a recorder to each. */
package dev.stubtrace.agent;
