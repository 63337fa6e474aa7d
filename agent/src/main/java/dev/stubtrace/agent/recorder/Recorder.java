package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.store.TraceStore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.python.core.PyFrame;
import org.python.core.PyObject;

/** Ties the parts of the host together, and keeps their faults away from the program. */
final class Recorder {
  private static final long FLUSH_MILLIS = 500;

  private final Consumer<String> warnings;
  private final Journal journal;
  private final Sources sources;
  private final NamespaceRecorder variables;
  private final Instruments probe;
  private final AtomicBoolean stopped = new AtomicBoolean();

  private Recorder(TraceOptions options, Consumer<String> warnings) {
    this.warnings = warnings;
    journal = new Journal(new TraceStore(options.traces()).newWriter(warnings));
    var scope = new TracedScope(options);
    var vocabulary = new Vocabulary();
    sources = new Sources(scope, vocabulary, journal, warnings);
    var classPath = new ClassPathRecorder(scope, journal);
    var classes = new ClassDescriber(sources, classPath);
    var shapes = new Shapes(vocabulary, classes, new Callables(sources, classes));
    var attributes = new AttributeRecorder(sources, vocabulary, classes, shapes, journal);
    variables = new NamespaceRecorder(classPath, vocabulary, shapes, attributes, journal);
    probe =
        new Instruments(
            new Sampling(options.exhaustive()),
            classes,
            shapes,
            attributes,
            new DescriptorRecorder(vocabulary, classes, shapes, journal),
            journal);
  }

  static Recorder start(TraceOptions options, Consumer<String> warnings) {
    var recorder = new Recorder(options, warnings);
    var flusher = new Thread(recorder::flushNowAndThen, "stubtrace flusher");
    flusher.setDaemon(true);
    flusher.start();
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(recorder::finish, "stubtrace finisher"));
    } catch (IllegalStateException exiting) {
      recorder.finish();
    }
    return recorder;
  }

  /** Null after a fault, so that it is tried again where the stack has more room. */
  @Nullable CodeSite siteFor(PyFrame frame) {
    try {
      return stopped.get() ? CodeSite.IGNORED : newSite(frame);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      contain(fault);
      return null;
    }
  }

  @Nullable FrameObserver enter(CodeSite site, PyFrame frame) {
    try {
      return stopped.get() ? null : site.enter(frame);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      contain(fault);
      return null;
    }
  }

  void leave(
      FrameObserver observer,
      PyFrame frame,
      @Nullable PyObject result,
      @Nullable Throwable thrown) {
    try {
      if (thrown != null) {
        observer.raised(frame, thrown);
      } else if (result != null) {
        observer.produced(frame, result);
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      contain(fault);
    }
  }

  private CodeSite newSite(PyFrame frame) {
    Source source = sources.running(frame);
    if (source == null) {
      return CodeSite.IGNORED;
    }
    if (Sources.isModule(frame.f_code)) {
      return source.isTraced() ? variables.siteFor(source) : CodeSite.IGNORED;
    }
    SourceFunction function = source.function(frame.f_code);
    return function == null ? CodeSite.IGNORED : new FunctionSite(function, frame.f_code, probe);
  }

  private void flushNowAndThen() {
    try {
      while (true) {
        Thread.sleep(FLUSH_MILLIS);
        journal.flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      contain(fault);
    }
  }

  private void finish() {
    try {
      journal.finish();
      if (!stopped.get()) {
        variables.recordAtExit();
      }
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      contain(fault);
    }
  }

  private void contain(Throwable fault) {
    // A program at the end of its stack costs only the call that was being observed.
    if (!(fault instanceof StackOverflowError) && stopped.compareAndSet(false, true)) {
      warnings.accept("tracing stopped after an internal fault; the program runs on: " + fault);
    }
  }
}
