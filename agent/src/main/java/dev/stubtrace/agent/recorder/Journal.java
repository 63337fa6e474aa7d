package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.TraceSink;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.model.Variable;
import dev.stubtrace.tracer.store.TraceWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Writes each distinct observation when it is first made, and the further counts at the end. */
final class Journal {
  private final TraceWriter writer;
  private final Map<Call, AtomicLong> repeats = new ConcurrentHashMap<>();
  private final Set<Object> written = ConcurrentHashMap.newKeySet();
  private final Set<OpenCall> open = ConcurrentHashMap.newKeySet();
  private volatile boolean finishing;

  Journal(TraceWriter writer) {
    this.writer = writer;
  }

  void opened(OpenCall call) {
    open.add(call);
  }

  /** Records the end of a call, and tells whether it was the first of its kind. */
  boolean closed(OpenCall call, Call observed) {
    open.remove(call);
    return add(observed);
  }

  boolean add(Call call) {
    AtomicLong count = repeats.putIfAbsent(call, new AtomicLong());
    if (count == null) {
      write(sink -> sink.add(call));
    } else {
      count.incrementAndGet();
    }
    return count == null;
  }

  boolean add(Attribute attribute) {
    return writeOnce(attribute, sink -> sink.add(attribute));
  }

  void add(Variable variable) {
    writeOnce(variable, sink -> sink.add(variable));
  }

  void add(Lookup lookup) {
    writeOnce(lookup, sink -> sink.add(lookup));
  }

  void add(ImportedModule module) {
    writeOnce(module, sink -> sink.add(module));
  }

  void add(TracedFile file) {
    writeOnce(file, sink -> sink.add(file));
  }

  void addImportRoot(String folder) {
    writeOnce(folder, sink -> sink.addImportRoot(folder));
  }

  void addClassPath(String entry) {
    writeOnce(List.of(entry), sink -> sink.addClassPath(entry));
  }

  /** Saves what a kill would lose, with the calls that have been open since the last flush. */
  void flush() {
    for (OpenCall call : open) {
      if (call.isAbandoned()) {
        closed(call, call.unfinished());
      } else if (call.outlastsFlush() && !repeats.containsKey(call.unfinished())) {
        add(call.unfinished());
      }
    }
    writer.flush();
  }

  /** The file stays open: daemon threads and exit handlers may still run, and are saved at once. */
  void finish() {
    open.forEach(call -> closed(call, call.unfinished()));
    repeats.forEach(
        (call, count) -> {
          if (count.get() > 0) {
            writer.add(call.withCount(count.get()));
          }
        });
    finishing = true;
    writer.flush();
  }

  private boolean writeOnce(Object observation, Consumer<TraceSink> writing) {
    boolean isNew = written.add(observation);
    if (isNew) {
      write(writing);
    }
    return isNew;
  }

  private void write(Consumer<TraceSink> writing) {
    writing.accept(writer);
    if (finishing) {
      writer.flush();
    }
  }
}
