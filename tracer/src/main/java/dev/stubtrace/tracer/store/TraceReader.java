package dev.stubtrace.tracer.store;

import dev.stubtrace.tracer.model.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads trace files into one trace. Damage costs the lines that it touches, and a warning. */
final class TraceReader {
  private final Interner interner = new Interner();
  private final Trace.Builder trace = new Trace.Builder();
  private final List<String> warnings = new ArrayList<>();

  private final Predicate<String> isWanted;
  private final Function<String, Optional<String>> keys;

  /** One that reads every record as it stands. */
  TraceReader() {
    this(line -> true, Optional::of);
  }

  TraceReader(Predicate<String> isWanted, Function<String, Optional<String>> keys) {
    this.isWanted = isWanted;
    this.keys = keys;
  }

  /** The first line of a file, if that is the header of a trace. */
  static Optional<String> headerOf(Path file) throws IOException {
    try (Lines lines = new Lines(file)) {
      return header(lines);
    }
  }

  private static Optional<String> header(Lines lines) throws IOException {
    try {
      return Optional.ofNullable(lines.next()).filter(TraceFormat::isHeader);
    } catch (DamagedRecord tooLong) {
      return Optional.empty();
    }
  }

  void read(Path file) throws IOException {
    try (Lines lines = new Lines(file)) {
      Optional<String> header = header(lines);
      if (header.isPresent()) {
        TraceFormat.requireKnownVersion(header.get(), file);
        readRecords(lines, file);
      } else {
        warn(file + ": skipped, since it does not start as a trace does; remove it");
      }
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  Trace trace() {
    return trace.build();
  }

  private void readRecords(Lines lines, Path file) throws IOException {
    RecordDecoder decoder = new RecordDecoder(interner, trace, keys);
    String firstDamage = "";
    long damaged = 0;
    for (long number = 2; ; number++) {
      try {
        String line = lines.next();
        if (line == null) {
          break;
        } else if (TraceFormat.isHeader(line)) { // Files that were joined end to end.
          TraceFormat.requireKnownVersion(line, file);
          decoder.finish();
          decoder = new RecordDecoder(interner, trace, keys);
        } else if (!line.isEmpty() && isWanted.test(line)) {
          decoder.decode(line);
        }
      } catch (DamagedRecord damage) {
        if (damaged++ == 0) {
          String reason = lines.wasCutOff() ? "the last line is cut off" : damage.getMessage();
          firstDamage = file + ":" + number + ": " + reason;
        }
      }
    }
    decoder.finish();
    if (damaged > 0) {
      String lost = damaged == 1 ? "this line" : damaged + " damaged lines";
      warn(firstDamage + "; skipped " + lost + " and read the rest");
    }
  }
}
