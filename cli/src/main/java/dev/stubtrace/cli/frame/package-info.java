/**
 * What every command is given: its surroundings, the project, the console and safe file writing.
 */
package dev.stubtrace.cli.frame;
