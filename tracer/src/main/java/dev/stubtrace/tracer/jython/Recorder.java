package dev.stubtrace.tracer.jython;

import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.store.TraceStore;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.python.core.PyFrame;
import org.python.core.PyFunctionTable;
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

  /** Jython compiles each file to one class, and numbers the bodies in it. */
  private final ClassValue<SiteTable> tables =
      new ClassValue<>() {
        @Override
        protected SiteTable computeValue(Class<?> compiledFile) {
          return new SiteTable();
        }
      };

  private Recorder(TraceOptions options, Consumer<String> warnings) {
    this.warnings = warnings;
    journal = new Journal(new TraceStore(options.traces()).newWriter(warnings));
    var scope = new TracedScope(options);
    var vocabulary = new Vocabulary();
    sources = new Sources(scope, vocabulary, journal, warnings);
    var classes = new ClassDescriber(sources);
    var shapes = new Shapes(vocabulary, classes, new Callables(sources, classes));
    var attributes = new AttributeRecorder(sources, vocabulary, classes, shapes, journal);
    variables = new NamespaceRecorder(scope, vocabulary, shapes, attributes, journal);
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
    Runtime.getRuntime().addShutdownHook(new Thread(recorder::finish, "stubtrace finisher"));
    return recorder;
  }

  @Nullable FrameObserver enter(PyFunctionTable compiledFile, int index, PyFrame frame) {
    if (stopped.get()) {
      return null;
    }
    try {
      SiteTable table = tables.get(compiledFile.getClass());
      CodeSite site = table.get(index);
      return (site != null ? site : table.put(index, newSite(frame))).enter(frame);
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

  /** The sites of one compiled file, by index. Reading takes no lock. */
  private static final class SiteTable {
    private volatile @Nullable CodeSite[] sites = new CodeSite[0];

    @Nullable CodeSite get(int index) {
      @Nullable CodeSite[] known = sites;
      return index < known.length ? known[index] : null;
    }

    synchronized CodeSite put(int index, CodeSite site) {
      @Nullable CodeSite[] grown = Arrays.copyOf(sites, Math.max(sites.length, index + 1));
      grown[index] = site;
      sites = grown;
      return site;
    }
  }
}
