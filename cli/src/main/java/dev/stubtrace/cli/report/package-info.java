/** The {@code report} command: how far a project is on its way to being typed. */
package dev.stubtrace.cli.report;
