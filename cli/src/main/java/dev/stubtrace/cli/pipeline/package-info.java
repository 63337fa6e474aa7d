/** Runs the analysis for a command, with the project's settings and the console. */
package dev.stubtrace.cli.pipeline;
