package dev.stubtrace.python.source;

/** A place in a file. Both numbers start at 1, and the column counts code points. */
public record Position(int line, int column) {}
