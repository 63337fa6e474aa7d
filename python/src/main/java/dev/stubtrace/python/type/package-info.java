/** Python's types as immutable values, with the algebra that needs no knowledge of any class. */
package dev.stubtrace.python.type;
