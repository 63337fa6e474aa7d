package dev.stubtrace.python.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a source file into text, by the rules of PEP 263. */
final class SourceDecoder {
  private static final String UTF_8_BOM = "\u00EF\u00BB\u00BF";
  private static final List<String> UTF_16_BOMS = List.of("\u00FF\u00FE", "\u00FE\u00FF");
  private static final Pattern DECLARATION = Pattern.compile("coding[:=][ \\t]*+([-\\w.]+)");

  private SourceDecoder() {}

  static SourceFile decode(Path path, byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    if (UTF_16_BOMS.stream().anyMatch(raw::startsWith)) {
      throw new SyntaxException(
          path,
          new Position(1, 1),
          "the file is UTF-16, which Python does not read; save it as UTF-8");
    }
    boolean hasBom = raw.startsWith(UTF_8_BOM);
    int start = hasBom ? UTF_8_BOM.length() : 0;
    Charset encoding = declaredEncoding(path, raw.substring(start), hasBom);
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharsetDecoder decoder = encoding.newDecoder();
    CharBuffer out =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    CoderResult result = decoder.decode(in, out, true);
    SourceFile source = new SourceFile(path, out.flip().toString(), encoding, hasBom);
    int nullByte = source.text().indexOf('\0');
    if (nullByte >= 0) {
      throw source.errorAt(
          nullByte, "the file holds a null byte; remove it, or save the file as UTF-8");
    }
    if (result.isError()) {
      throw source.errorAt(
          source.text().length(),
          "byte 0x%02x is not valid %s; save the file as UTF-8, or name its encoding in a first line such as '# coding: latin-1'"
              .formatted(in.get(), encoding.name()));
    }
    return source;
  }

  private static Charset declaredEncoding(Path path, String raw, boolean hasBom) {
    List<String> lines =
        raw.lines()
            .limit(2)
            .map(String::strip)
            .takeWhile(line -> line.isEmpty() || line.startsWith("#"))
            .toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher declaration = DECLARATION.matcher(lines.get(i));
      if (!declaration.find()) {
        continue;
      }
      String name = declaration.group(1);
      Position place = new Position(i + 1, 1);
      Charset encoding =
          Codecs.lookUp(name)
              .orElseThrow(
                  () ->
                      new SyntaxException(
                          path,
                          place,
                          "unknown source encoding '"
                              + name
                              + "'; save the file as UTF-8 and remove the declaration"));
      if (hasBom && !encoding.equals(StandardCharsets.UTF_8)) {
        throw new SyntaxException(
            path,
            place,
            "the file starts with a UTF-8 BOM but declares '" + name + "'; remove one of them");
      }
      return encoding;
    }
    return StandardCharsets.UTF_8;
  }
}
