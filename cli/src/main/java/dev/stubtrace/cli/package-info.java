/** The entry point, and the list of commands. Each command has a package below this one. */
package dev.stubtrace.cli;
