package dev.stubtrace.python.source;

import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of a Python file, with its line ends as they were saved and without its BOM. */
public final class SourceFile {
  private static final int MAX_MEBIBYTES = 32;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private final Path path;
  private final String text;
  private final Charset encoding;
  private final boolean hasBom;
  private final int[] lineStarts;

  SourceFile(Path path, String text, Charset encoding, boolean hasBom) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
    this.hasBom = hasBom;
    this.lineStarts = lineStarts(text);
  }

  /** Reads and decodes a file. Throws {@link InputException} if either fails. */
  public static SourceFile read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return decode(path, in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new InputException(path + ": no such file; check the path", e);
    } catch (AccessDeniedException e) {
      throw new InputException(path + ": permission denied; make the file readable", e);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** Decodes by the BOM or the coding declaration, else as UTF-8. The path is only a label. */
  public static SourceFile decode(Path path, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new SyntaxException(
          path,
          new Position(1, 1),
          "the file is larger than " + MAX_MEBIBYTES + " MiB; split it or leave it out");
    }
    return SourceDecoder.decode(path, bytes);
  }

  /** Text that is already decoded. The path is only a label. */
  public static SourceFile of(Path path, String text) {
    return new SourceFile(path, text, StandardCharsets.UTF_8, false);
  }

  public Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Charset encoding() {
    return encoding;
  }

  public boolean hasBom() {
    return hasBom;
  }

  /** The same file, in the same encoding, with other text. */
  public SourceFile withText(String newText) {
    return new SourceFile(path, newText, encoding, hasBom);
  }

  /** The bytes to save: the BOM, if there was one, and the text in the file's encoding. */
  public byte[] bytes() {
    return (hasBom ? '\uFEFF' + text : text).getBytes(encoding);
  }

  /** The line, from 1, that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public Position position(int offset) {
    int line = line(offset);
    return new Position(line, text.codePointCount(lineStart(line), offset) + 1);
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The offset of a line's first char; past the last line, the end of the text. */
  public int lineStart(int line) {
    return line <= lineStarts.length ? lineStarts[line - 1] : text.length();
  }

  /** A line without its line end. */
  public String lineText(int line) {
    int start = lineStart(line);
    int end = lineStart(line + 1);
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The file's first line end, or LF if it has none. */
  public String lineEnd() {
    return lineCount() == 1 ? "\n" : text.substring(lineText(1).length(), lineStart(2));
  }

  public SyntaxException errorAt(int offset, String reason) {
    return new SyntaxException(path, position(offset), reason);
  }

  /** Whether both would be saved as the same bytes. */
  public boolean isSameAs(SourceFile other) {
    return text.equals(other.text) && encoding.equals(other.encoding) && hasBom == other.hasBom;
  }

  private static int[] lineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    return starts.build().toArray();
  }
}
