package dev.stubtrace.agent;

import dev.stubtrace.tracer.TraceOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Links the recorder to one Jython, which the agent's own class loader may have no way to see. */
final class RecorderLoader extends ClassLoader {
  private static final String RECORDER = RecorderLoader.class.getPackageName() + ".recorder.";

  static {
    registerAsParallelCapable();
  }

  private final @Nullable ClassLoader jython;

  RecorderLoader(@Nullable ClassLoader jython) {
    super("stubtrace", RecorderLoader.class.getClassLoader());
    this.jython = jython;
  }

  @SuppressWarnings("unchecked") // The class cannot be named from here.
  BiFunction<Object, String, Object> newHook(TraceOptions options, Consumer<String> warnings)
      throws ReflectiveOperationException {
    return (BiFunction<Object, String, Object>)
        loadClass(RECORDER + "CallHook")
            .getConstructor(TraceOptions.class, Consumer.class)
            .newInstance(options, warnings);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith("org.python.")) {
      return Class.forName(name, false, jython);
    } else if (!name.startsWith(RECORDER)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in =
        RecorderLoader.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException fault) {
      throw new ClassNotFoundException(name, fault);
    }
  }
}
