/** Runs the user's own type checker. */
package dev.stubtrace.cli.outside;
