package dev.stubtrace.agent;

import java.lang.instrument.Instrumentation;

/**
 * The agent's entry point. It is compiled for Java 8, since a JVM aborts on an agent that it cannot
 * load.
 */
public final class Premain {
  private Premain() {}

  public static void premain(String options, Instrumentation instrumentation) {
    try {
      Class.forName("dev.stubtrace.agent.JavaAgent")
          .getMethod("start", String.class, Instrumentation.class)
          .invoke(null, options == null ? "" : options, instrumentation);
    } catch (UnsupportedClassVersionError tooOld) {
      warn(
          "tracing needs Java 17 or later, and this is Java " + System.getProperty("java.version"));
    } catch (ReflectiveOperationException | LinkageError fault) {
      Throwable cause = fault.getCause();
      warn(cause == null ? fault.toString() : String.valueOf(cause.getMessage()));
    }
  }

  private static void warn(String cause) {
    System.err.println("stubtrace: warning: " + cause + "; the application runs on untraced");
  }
}
