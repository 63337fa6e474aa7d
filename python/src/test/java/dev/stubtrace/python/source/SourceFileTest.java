package dev.stubtrace.python.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
  private static final Path FILE = Path.of("m.py");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-8        | x = 'é'
      ISO-8859-1   | # -*- coding: latin-1 -*-⏎x = 'é'
      ISO-8859-1   | #!/usr/bin/python⏎# coding=iso-latin-1-unix⏎x = 'é'
      ISO-8859-15  | ⏎# vim: set fileencoding=ISO8859_15 :⏎x = '€'
      windows-1252 | # coding: cp1252⏎x = '€'
      KOI8-R       | # coding: koi8_r⏎x = 'ж'
      windows-31j  | # coding: cp932⏎x = '表'
      x-MacRoman   | # coding: mac_roman⏎x = 'é'
      UTF-8        | x = 'é'⏎# coding: latin-1
      UTF-8        | #⏎#⏎# coding: latin-1⏎x = 'é'
      """)
  void decodesAsDeclaredAndEncodesBack(String encoding, String lines) {
    String text = lines.replace("⏎", "\r\n");
    byte[] bytes = text.getBytes(Charset.forName(encoding));

    SourceFile source = SourceFile.decode(FILE, bytes);

    assertThat(source.text()).isEqualTo(text);
    assertThat(source.bytes()).isEqualTo(bytes);
  }

  @Test
  void keepsTheBomOutOfTheTextButInTheBytes() {
    SourceFile source = SourceFile.decode(FILE, "\uFEFFa".getBytes(StandardCharsets.UTF_8));

    assertThat(source.text()).isEqualTo("a");
    assertThat(source.withText("b").bytes()).isEqualTo("\uFEFFb".getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ISO-8859-1 | a⏎b = 'é'               | m.py:2:6: byte 0xe9 is not valid UTF-8
      UTF-8      | # coding: ascii⏎é       | m.py:2:1: byte 0xc3 is not valid US-ASCII
      UTF-8      | # coding: uft-8         | m.py:1:1: unknown source encoding 'uft-8'
      UTF-8      | # coding: utf-16        | m.py:1:1: unknown source encoding 'utf-16'
      UTF-8      | \uFEFF# coding: latin-1 | m.py:1:1: the file starts with a UTF-8 BOM
      UTF-16     | a = 1                   | m.py:1:1: the file is UTF-16
      UTF-16LE   | a = 1                   | m.py:1:2: the file holds a null byte
      """)
  void namesTheCauseWherePythonWouldRefuse(String encoding, String lines, String message) {
    byte[] bytes = lines.replace('⏎', '\n').getBytes(Charset.forName(encoding));

    assertThatThrownBy(() -> SourceFile.decode(FILE, bytes)).hasMessageStartingWith(message);
  }

  @Test
  void refusesAMissingOrAHugeFile(@TempDir Path folder) {
    assertThatThrownBy(() -> SourceFile.read(folder.resolve("gone.py")))
        .hasMessageContaining("gone.py: no such file");
    assertThatThrownBy(() -> SourceFile.decode(FILE, new byte[(32 << 20) + 1]))
        .hasMessageContaining("larger than 32 MiB");
  }

  @Test
  void countsLinesByEveryLineEndAndColumnsByCodePoint() {
    SourceFile source = SourceFile.of(FILE, "a\r\nb\rc\f\n😀d");

    assertThat(source.position(source.text().indexOf('d'))).isEqualTo(new Position(4, 2));
    assertThat(source.lineText(1)).isEqualTo("a");
    assertThat(source.lineEnd()).isEqualTo("\r\n");
  }
}
