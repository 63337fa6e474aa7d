package dev.stubtrace.tracer.jython;

/** The instruments that every observed call uses. */
record Probe(
    Sampling sampling, Classes classes, Shapes shapes, Attributes attributes, Journal journal) {}
