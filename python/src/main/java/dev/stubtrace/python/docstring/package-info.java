/** The types that docstrings give, in Sphinx, Epydoc, Google and NumPy style, still unresolved. */
package dev.stubtrace.python.docstring;
