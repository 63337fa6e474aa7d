package dev.stubtrace.inferrer.inferred;

/** A type in a docstring that was passed over, because it does not resolve or is contradicted. */
public record DocstringConflict(String module, int line, String message) {}
