package dev.stubtrace.tracer.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a file, in bounded memory whatever the file holds. */
final class Lines implements Closeable {
  private static final int MAX_MEBIBYTES = 1;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int position;
  private int limit;
  private boolean endedWithNewline;

  Lines(Path file) throws IOException {
    in = Files.newInputStream(file);
  }

  /** The next line without a BOM or outer white space, or null at the end of the file. */
  @Nullable String next() throws IOException {
    line.reset();
    endedWithNewline = false;
    while (!endedWithNewline && fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n') {
        position++;
      }
      if (line.size() <= MAX_BYTES) {
        line.write(buffer, start, position - start);
      }
      endedWithNewline = position < limit;
      position++;
    }
    if (line.size() > MAX_BYTES) {
      throw new DamagedRecord("the line is longer than " + MAX_MEBIBYTES + " MiB");
    }
    String text = line.toString(UTF_8);
    if (text.isEmpty() && !endedWithNewline) {
      return null;
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text).strip();
  }

  /** Whether the file ended in the middle of the last line read. */
  boolean wasCutOff() {
    return !endedWithNewline;
  }

  private boolean fill() throws IOException {
    if (position >= limit) {
      position = 0;
      limit = in.read(buffer);
    }
    return limit > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
