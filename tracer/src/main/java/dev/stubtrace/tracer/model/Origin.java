package dev.stubtrace.tracer.model;

/** Where a class or file comes from, which decides whether a stub may name it. */
public enum Origin {
  /** The project's own code, or an included package. */
  TRACED,
  /** The script that the run started from: traced, but no part of any library. */
  SCRIPT,
  /** A test or its support code. */
  TEST,
  /** The standard library, an installed package or an excluded module. */
  ELSEWHERE,
  /** A Java class, seen under Jython. */
  JAVA
}
