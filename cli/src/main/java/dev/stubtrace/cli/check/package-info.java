/** The {@code check} command: which stubs it reads, in what surroundings, and how it reports. */
package dev.stubtrace.cli.check;
