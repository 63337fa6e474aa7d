package dev.stubtrace.python.docstring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Parser;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocstringTest {
  @Test
  void givesEachTypeItsLine() {
    assertThat(entries("Sums.\n\n:param int a: One.\n@type b: C{str}\n\nReturns:\n  bool: If.\n"))
        .containsExactly(
            "3 PARAMETER a int", "4 PARAMETER b C{str}", "4 ATTRIBUTE b C{str}", "7 RESULT  bool");
  }

  @Test
  void readsTabsAndWindowsLineEnds() {
    assertThat(entries("Sums.\r\n\tArgs:\r\n\t\ta (int): One.\r\n\t"))
        .containsExactly("3 PARAMETER a int");
  }

  @Test
  void numbersNoLinePastTheDocstring() {
    assertThat(entries("Sums.\\n\\n:param int a: One.")).containsExactly("1 PARAMETER a int");
  }

  @Test
  void tellsARoleFromAField() {
    assertThat(entries(":class:`Box` maker.\n:param :class:`Box` a: One: two.\n"))
        .containsExactly("2 PARAMETER a :class:`Box`");
  }

  @Test
  void takesNothingTooLongForAType() {
    assertThat(TypePhrase.parse("list of ".repeat(100_000) + "int")).isEmpty();
  }

  @Test
  void survivesAnyJumbleOfItsOwnNotation() {
    List<String> pieces =
        List.of(
            "\n|\n  |\n    | |:|,|(|)|[|]|{|}|<|>|`|'|$|.|...|C{|:class:`|:param |:type |:rtype:|@type "
                .concat("|Args:|Returns|---|x|int| of | or | to |optional|1|é")
                .split("\\|", -1));
    Random random = new Random(1);
    for (int round = 0; round < 5_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + round % 20, 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      assertThat(TypePhrase.parse(text.toString())).isNotNull();
      assertThat(entries(text.toString())).doesNotContainNull();
    }
  }

  private static List<String> entries(String docstring) {
    SourceFile source = SourceFile.of(Path.of("lib.py"), "\"\"\"" + docstring + "\"\"\"\n");
    return Docstring.entriesOf(source, Parser.parse(source).body()).stream()
        .map(one -> "%d %s %s %s".formatted(one.line(), one.subject(), one.name(), one.type()))
        .toList();
  }
}
