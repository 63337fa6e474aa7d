package dev.stubtrace.tracer.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.TraceSink;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.model.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Appends to a trace file, from any thread. If a merge takes the file away, it starts another. */
public final class TraceWriter implements TraceSink, AutoCloseable {
  private final TraceStore store;
  private final Consumer<String> warnings;
  private final StringBuilder definitions = new StringBuilder();
  private final StringBuilder waiting = new StringBuilder();
  private final RecordEncoder encoder = new RecordEncoder(definitions::append, waiting::append);
  private @Nullable Path file;
  private int definitionsWritten;
  private boolean failed;

  TraceWriter(TraceStore store, Consumer<String> warnings) {
    this.store = store;
    this.warnings = warnings;
  }

  @Override
  public synchronized void add(TracedFile traced) {
    encoder.add(traced);
  }

  @Override
  public synchronized void add(Call call) {
    encoder.add(call);
  }

  @Override
  public synchronized void add(Attribute attribute) {
    encoder.add(attribute);
  }

  @Override
  public synchronized void add(Variable variable) {
    encoder.add(variable);
  }

  @Override
  public synchronized void add(Lookup lookup) {
    encoder.add(lookup);
  }

  @Override
  public synchronized void add(ImportedModule module) {
    encoder.add(module);
  }

  @Override
  public synchronized void addImportRoot(String folder) {
    encoder.addImportRoot(folder);
  }

  @Override
  public synchronized void addClassPath(String entry) {
    encoder.addClassPath(entry);
  }

  /** Hands what was added to the operating system, so that it survives this process. */
  public synchronized void flush() {
    try {
      if (!failed && !waiting.isEmpty() && !appended()) {
        file = store.newFile();
        Files.write(file, bytes(TraceFormat.HEADER + "\n" + definitions + waiting), CREATE_NEW);
      }
    } catch (IOException e) {
      failed = true;
      warnings.accept(store.cannotWrite(e) + "; the program runs on untraced");
    }
    definitionsWritten = definitions.length();
    waiting.setLength(0);
  }

  @Override
  public void close() {
    flush();
  }

  private boolean appended() throws IOException {
    if (file == null) {
      return false;
    }
    try {
      Files.write(file, bytes(definitions.substring(definitionsWritten) + waiting), APPEND);
    } catch (NoSuchFileException takenAway) {
      return false;
    }
    return Files.exists(file);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
