/** Translates the standard names of Python 2 into those of Python 3. */
package dev.stubtrace.python.legacy;
