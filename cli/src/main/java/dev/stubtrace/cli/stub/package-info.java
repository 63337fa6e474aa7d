/** The {@code stub} command: it checks the stubs that it makes, and puts them in their places. */
package dev.stubtrace.cli.stub;
