package dev.stubtrace.tracer.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.stubtrace.python.InputException;
import dev.stubtrace.tracer.model.Trace;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A folder of trace files, which any number of processes may be adding to. */
public final class TraceStore {
  private static final int READ_ATTEMPTS = 5;

  private final Path folder;

  public TraceStore(Path folder) {
    this.folder = folder;
  }

  /** The files that are named as traces are, sorted; none if there is no folder. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Path entry : entries) {
          if (entry.toString().endsWith(TraceFormat.SUFFIX) && Files.isRegularFile(entry)) {
            files.add(entry);
          }
        }
      } catch (IOException e) {
        throw new InputException("cannot list " + folder + ": " + reason(e), e);
      }
    }
    Collections.sort(files);
    return files;
  }

  /**
   * Merges every file. The trace is empty if there are none, and damage costs a warning.
   *
   * @throws InputException if a file is in a newer format
   */
  public Trace read(Consumer<String> warnings) {
    return read(TraceReader::new, warnings);
  }

  /**
   * Only which files ran, and where they were imported from. That is quick, and warns of nothing.
   */
  Trace readPlaces() {
    return read(
        () ->
            new TraceReader(
                line -> line.startsWith("[\"file\"") || line.startsWith("[\"root\""), Optional::of),
        warning -> {});
  }

  /**
   * With the keys of dicts in place of their digests. A dict with a key that is not among them is a
   * plain one.
   */
  Trace read(Map<String, String> keysByDigest, Consumer<String> warnings) {
    return read(
        () ->
            new TraceReader(
                line -> true,
                key ->
                    KeyDigests.isDigest(key)
                        ? Optional.ofNullable(keysByDigest.get(key))
                        : Optional.of(key)),
        warnings);
  }

  private Trace read(Supplier<TraceReader> readers, Consumer<String> warnings) {
    for (int attempt = 1; ; attempt++) {
      TraceReader reader = readers.get();
      if (readAll(reader) || attempt == READ_ATTEMPTS) {
        reader.warnings().forEach(warnings);
        return reader.trace();
      }
    }
  }

  /** Returns false if a file went away meanwhile, as it does when another process merges. */
  private boolean readAll(TraceReader reader) {
    boolean complete = true;
    for (Path file : files()) {
      try {
        reader.read(file);
      } catch (IOException e) {
        complete &= !(e instanceof NoSuchFileException);
        reader.warn(file + ": skipped, since it cannot be read: " + reason(e));
      }
    }
    return complete;
  }

  /** Starts a new file. If it cannot be written there is one warning, and no exception. */
  public TraceWriter newWriter(Consumer<String> warnings) {
    return new TraceWriter(this, warnings);
  }

  /**
   * Replaces the trace files with one, and returns how many there were.
   *
   * <p>Renaming a file claims it: a tracer that misses its file starts another. The claimed files
   * stay readable until their replacement is on disk, so an interruption loses nothing.
   */
  public int merge(Consumer<String> warnings) {
    try {
      List<Path> claimed = claim(warnings);
      TraceReader reader = new TraceReader();
      for (Path file : claimed) {
        reader.read(file);
      }
      reader.warnings().forEach(warnings);
      if (!claimed.isEmpty()) {
        write(reader.trace());
      }
      for (Path file : claimed) {
        Files.deleteIfExists(file);
      }
      return claimed.size();
    } catch (IOException e) {
      throw new InputException(
          "cannot merge " + folder + ": " + reason(e) + "; nothing is lost", e);
    }
  }

  private List<Path> claim(Consumer<String> warnings) throws IOException {
    List<Path> traces = new ArrayList<>();
    for (Path file : files()) {
      Optional<String> header = TraceReader.headerOf(file);
      if (header.isPresent()) {
        TraceFormat.requireKnownVersion(header.get(), file);
        traces.add(file);
      } else {
        warnings.accept(file + ": left alone, since it does not start as a trace does");
      }
    }
    List<Path> claimed = new ArrayList<>();
    for (Path file : traces) {
      claimed.add(Files.move(file, file.resolveSibling(uniqueName()), ATOMIC_MOVE));
    }
    return claimed;
  }

  private void write(Trace trace) throws IOException {
    Path file = newFile();
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      try (FileChannel channel = FileChannel.open(partial, CREATE_NEW, WRITE)) {
        var out = new PrintWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
        out.print(TraceFormat.HEADER + "\n");
        trace.copyTo(new RecordEncoder(out::print, out::print));
        if (out.checkError()) {
          throw new IOException("the disk takes no more");
        }
        channel.force(false);
      }
      Files.move(partial, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Deletes the trace files, of any version, and nothing else. Returns how many there were. */
  public int clean() {
    int deleted = 0;
    for (Path file : files()) {
      try {
        if (Files.size(file) == 0 || TraceReader.headerOf(file).isPresent()) {
          Files.delete(file);
          deleted++;
        }
      } catch (IOException e) {
        throw new InputException("cannot remove " + file + ": " + reason(e), e);
      }
    }
    return deleted;
  }

  /** A free name for a file. A folder that has to be made for it ignores itself in git. */
  Path newFile() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(".gitignore"), "*\n");
    }
    return folder.resolve(uniqueName());
  }

  String cannotWrite(IOException cause) {
    return "cannot write traces to " + folder + ": " + reason(cause);
  }

  private static String uniqueName() {
    return UUID.randomUUID() + TraceFormat.SUFFIX;
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "a file went away";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : String.valueOf(e.getMessage());
  }
}
