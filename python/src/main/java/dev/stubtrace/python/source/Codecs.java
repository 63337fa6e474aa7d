package dev.stubtrace.python.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Python's names for encodings, as Java charsets. */
final class Codecs {
  /** Names, without punctuation, that Java lacks or gives to another encoding. */
  private static final Map<String, String> PYTHON_NAMES =
      Map.ofEntries(
          Map.entry("u8", "UTF-8"),
          Map.entry("utf", "UTF-8"),
          Map.entry("cp65001", "UTF-8"),
          Map.entry("latin", "ISO-8859-1"),
          Map.entry("8859", "ISO-8859-1"),
          Map.entry("latin7", "ISO-8859-13"),
          Map.entry("cp874", "x-windows-874"),
          Map.entry("cp932", "windows-31j"),
          Map.entry("cp949", "x-windows-949"),
          Map.entry("uhc", "x-windows-949"),
          Map.entry("cp950", "x-windows-950"),
          Map.entry("ujis", "EUC-JP"),
          Map.entry("macintosh", "x-MacRoman"),
          Map.entry("maclatin2", "x-MacCentralEurope"));

  private static final String ASCII_SAMPLE = "# coding\n";

  private Codecs() {}

  /** Empty too for an encoding, such as UTF-16, in which its own declaration cannot be written. */
  static Optional<Charset> lookUp(String name) {
    // Editors add a suffix for the line end, as in utf-8-unix.
    String dashed = name.toLowerCase(Locale.ROOT).replace('_', '-') + "-";
    if (dashed.startsWith("utf-8-")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (Stream.of("latin-1-", "iso-8859-1-", "iso-latin-1-").anyMatch(dashed::startsWith)) {
      return Optional.of(StandardCharsets.ISO_8859_1);
    }
    String wanted = bare(PYTHON_NAMES.getOrDefault(bare(name), name));
    return Charset.availableCharsets().values().stream()
        .filter(
            charset ->
                Stream.concat(Stream.of(charset.name()), charset.aliases().stream())
                    .anyMatch(alias -> bare(alias).equals(wanted)))
        .filter(Codecs::extendsAscii)
        .findFirst();
  }

  private static boolean extendsAscii(Charset charset) {
    return charset.canEncode()
        && Arrays.equals(
            ASCII_SAMPLE.getBytes(charset), ASCII_SAMPLE.getBytes(StandardCharsets.US_ASCII));
  }

  private static String bare(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }
}
