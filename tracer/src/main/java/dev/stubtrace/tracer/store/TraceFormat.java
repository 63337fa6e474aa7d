package dev.stubtrace.tracer.store;

import dev.stubtrace.python.InputException;
import dev.stubtrace.tracer.model.Shape.Resumable;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the reader and the writer of docs/trace-format.md agree on. */
final class TraceFormat {
  static final int VERSION = 2;
  static final String SUFFIX = ".jsonl";
  static final String HEADER = "{\"format\":\"stubtrace\",\"version\":" + VERSION + "}";

  private static final Pattern FORMAT = Pattern.compile("\"format\"\\s*:\\s*\"stubtrace\"");
  private static final Pattern NUMBER = Pattern.compile("\"version\"\\s*:\\s*([1-9]\\d{0,17})\\b");

  private TraceFormat() {}

  /** Whether a line starts a trace, of any version. */
  static boolean isHeader(String line) {
    return line.startsWith("{") && FORMAT.matcher(line).find() && NUMBER.matcher(line).find();
  }

  static void requireKnownVersion(String header, Path file) {
    Matcher number = NUMBER.matcher(header);
    if (number.find() && Long.parseLong(number.group(1)) > VERSION) {
      throw new InputException(
          String.format(
              "%s is in trace format version %s, and this stubtrace reads up to version %d;"
                  + " upgrade stubtrace, or remove the file and trace again",
              file, number.group(1), VERSION));
    }
  }

  static String word(Enum<?> constant) {
    return constant == Resumable.Kind.ASYNC_GENERATOR
        ? "async"
        : constant.name().toLowerCase(Locale.ROOT);
  }
}
