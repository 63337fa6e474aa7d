package dev.stubtrace.agent.recorder;

/** The instruments that every observed call uses. */
record Instruments(
    Sampling sampling,
    ClassDescriber classes,
    Shapes shapes,
    AttributeRecorder attributes,
    DescriptorRecorder descriptors,
    Journal journal) {}
