/** Translates the names that running programs and Python 2 sources use into typeshed's names. */
package dev.stubtrace.python.runtime;
