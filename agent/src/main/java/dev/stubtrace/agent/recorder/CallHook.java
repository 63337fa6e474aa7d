package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.TraceOptions;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.python.core.PyFrame;
import org.python.core.PyFunctionTable;
import org.python.core.PyObject;
import org.python.core.ThreadState;

/**
 * Stands between Jython and the body of every Python function, class and module that may be traced.
 */
public final class CallHook implements BiFunction<Object, String, Object> {
  private final TraceOptions options;
  private final Consumer<String> warnings;
  private @Nullable Recorder recorder;

  public CallHook(TraceOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  /**
   * Gives one code object the table that it is to call. Code in a jar, or without a file, keeps its
   * own.
   */
  @Override
  public Object apply(Object table, @Nullable String file) {
    boolean hasNoFile =
        file == null
            || file.startsWith("<")
            || file.contains(".jar/")
            || file.contains(".jar\\")
            || file.startsWith("__pyclasspath__");
    return hasNoFile || table instanceof Observed || !(table instanceof PyFunctionTable functions)
        ? table
        : new Observed(functions, recorder());
  }

  private synchronized Recorder recorder() {
    if (recorder == null) {
      recorder = Recorder.start(options, warnings);
    }
    return recorder;
  }

  private static final class Observed extends PyFunctionTable {
    private final PyFunctionTable functions;
    private final Recorder recorder;

    /** Two threads may each make one at first, which costs only some looks. */
    private volatile @Nullable CodeSite site;

    Observed(PyFunctionTable functions, Recorder recorder) {
      this.functions = functions;
      this.recorder = recorder;
    }

    @Override
    public PyObject call_function(int index, PyFrame frame, ThreadState thread) {
      CodeSite known = site;
      if (known == null) {
        known = recorder.siteFor(frame);
        site = known;
      }
      FrameObserver observer = known == null ? null : recorder.enter(known, frame);
      if (observer == null) {
        return functions.call_function(index, frame, thread);
      }
      PyObject result;
      try {
        result = functions.call_function(index, frame, thread);
      } catch (Throwable thrown) {
        recorder.leave(observer, frame, null, thrown);
        throw thrown;
      }
      recorder.leave(observer, frame, result, null);
      return result;
    }
  }
}
