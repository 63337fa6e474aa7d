/** Writes the typed interface of a module as the text of a {@code .pyi} file. */
package dev.stubtrace.stubgen.stub;
