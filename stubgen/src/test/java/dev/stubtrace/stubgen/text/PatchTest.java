package dev.stubtrace.stubgen.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PatchTest {
  @Test
  void keepsBytesThatAreNoUtf8AndWindowsLineEnds() {
    assertThat(patch("lib.py", "# café\r\nx = 1\r\n", "# café\r\nx: int = 1\r\n"))
        .isEqualTo(
            "--- a/lib.py\n+++ b/lib.py\n@@ -1,2 +1,2 @@\n # café\r\n-x = 1\r\n+x: int = 1\r\n");
  }

  @Test
  void marksALastLineThatHasNoEnd() {
    assertThat(patch("lib.py", "x = 1", "x: int = 1"))
        .endsWith(
            "-x = 1\n\\ No newline at end of file\n+x: int = 1\n\\ No newline at end of file\n");
  }

  @Test
  void endsANameThatHoldsASpaceWithATab() {
    assertThat(patch("my lib.py", "a\n", "b\n"))
        .startsWith("--- a/my lib.py\t\n+++ b/my lib.py\t\n");
  }

  private static String patch(String path, String before, String after) {
    return new String(
        Patch.between(path, before.getBytes(ISO_8859_1), after.getBytes(ISO_8859_1)), ISO_8859_1);
  }
}
