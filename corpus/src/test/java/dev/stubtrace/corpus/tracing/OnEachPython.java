package dev.stubtrace.corpus.tracing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test that takes each supported version of CPython in turn. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(strings = {"3.8", "3.9", "3.10", "3.11", "3.12", "3.13"})
@interface OnEachPython {}
