/** What declarations say as written: annotations, classes, signatures, aliases, type variables. */
package dev.stubtrace.python.declared;
