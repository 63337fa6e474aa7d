package dev.stubtrace.inferrer.choose;

public record Example() {}
