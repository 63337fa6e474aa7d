/** Edits to the text of a file, and the patch that shows them. */
package dev.stubtrace.stubgen.text;
