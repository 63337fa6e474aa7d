/** The {@code apply} command. */
package dev.stubtrace.cli.apply;
