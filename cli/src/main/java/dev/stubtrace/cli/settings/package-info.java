/** The {@code [tool.stubtrace]} table of {@code pyproject.toml}. */
package dev.stubtrace.cli.settings;
