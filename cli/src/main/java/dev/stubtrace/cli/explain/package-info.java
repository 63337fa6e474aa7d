/** The {@code explain} command: the evidence and the rules behind the types of one definition. */
package dev.stubtrace.cli.explain;
