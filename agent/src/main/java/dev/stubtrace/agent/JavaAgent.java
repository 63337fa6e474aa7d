package dev.stubtrace.agent;

import dev.stubtrace.tracer.AgentArgument;
import dev.stubtrace.tracer.TraceOptions;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Waits for Jython's class of code objects to be loaded, in whichever class loader, and hooks it.
 */
public final class JavaAgent implements ClassFileTransformer {
  private static final Set<String> SUPPORTED = Set.of("2.7.2", "2.7.3", "2.7.4");
  private static @Nullable JavaAgent running;
  private final TraceOptions options;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  private JavaAgent(TraceOptions options) {
    this.options = options;
  }

  /** A JVM may be given the agent twice: by its settings, and by the command that starts it. */
  public static void start(String argument, Instrumentation instrumentation) {
    if (running == null) {
      running = new JavaAgent(AgentArgument.parse(argument));
      instrumentation.addTransformer(running);
    }
  }

  /**
   * Called by the hooked class as it is initialized.
   *
   * @return what takes a code object's table of functions and its file name, and gives the table to
   *     use
   */
  public static BiFunction<Object, String, Object> attach(Class<?> codeClass) {
    JavaAgent agent = Objects.requireNonNull(running);
    try {
      return new RecorderLoader(codeClass.getClassLoader()).newHook(agent.options, agent::warn);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError fault) {
      agent.warn("cannot attach to this Jython (" + fault + "); the application runs on untraced");
      return (table, file) -> table;
    }
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] original) {
    if (!CodeClassPatch.CLASS.equals(name) || redefined != null) {
      return null;
    }
    String version = versionIn(loader == null ? ClassLoader.getSystemClassLoader() : loader);
    if (!SUPPORTED.contains(version)) {
      warn(
          "tracing needs Jython 2.7.2 to 2.7.4, and this is Jython "
              + version
              + "; the application runs on untraced");
      return null;
    }
    return CodeClassPatch.applyTo(original);
  }

  private static String versionIn(ClassLoader loader) {
    Properties build = new Properties();
    try (InputStream in = loader.getResourceAsStream("org/python/version.properties")) {
      build.load(in == null ? InputStream.nullInputStream() : in);
    } catch (IOException unreadable) {
      build.clear();
    }
    return build
        .getProperty("jython.version", "of no known version")
        .replaceFirst("^(2\\.7\\.\\d+)\\D.*", "$1");
  }

  private void warn(String message) {
    if (warned.add(message)) {
      System.err.println("stubtrace: warning: " + message);
    }
  }
}
