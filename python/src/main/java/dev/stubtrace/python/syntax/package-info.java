/** Python's grammar, 2.7 and 3.x: the syntax tree, the parser that builds it, and the unparser. */
package dev.stubtrace.python.syntax;
