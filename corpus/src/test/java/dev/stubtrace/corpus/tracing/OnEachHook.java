package dev.stubtrace.corpus.tracing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test that takes one version that uses the profile hook, and one that uses monitoring. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@ValueSource(strings = {"3.11", "3.12"})
@interface OnEachHook {}
