/** The {@code run} command: choose a host, start the program on it, and stand by until it ends. */
package dev.stubtrace.cli.run;
