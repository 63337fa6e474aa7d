package dev.stubtrace.stubgen.apply;

/** A definition whose inferred types were left out, in whole or in part, and why. */
public record Skip(int line, String qualname, String reason) {}
