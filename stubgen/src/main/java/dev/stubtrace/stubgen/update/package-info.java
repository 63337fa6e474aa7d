/** Brings a stub that people have edited up to date, and keeps all that they wrote. */
package dev.stubtrace.stubgen.update;
