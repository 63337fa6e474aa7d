package dev.stubtrace.inferrer.inferred;

/** A type in a docstring that was passed over, because the run or the source contradicts it. */
public record DocstringConflict(String module, int line, String message) {}
