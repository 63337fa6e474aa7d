package dev.stubtrace.stubgen.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A unified diff of bytes, so that {@code git apply} takes it in any encoding and line ends. */
public final class Patch {
  private static final int CONTEXT_LINES = 3;

  private Patch() {}

  /** {@code path} is relative and has forward slashes. */
  public static byte[] between(String path, byte[] before, byte[] after) {
    // Without the tab, git would end the name at its first space.
    String name =
        oneCharPerByte(path.getBytes(StandardCharsets.UTF_8)) + (path.contains(" ") ? "\t" : "");
    List<String> old = lines(before);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name, "b/" + name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  private static List<String> lines(byte[] content) {
    List<String> lines = new ArrayList<>(List.of(oneCharPerByte(content).split("\n", -1)));
    String unended = lines.remove(lines.size() - 1);
    if (!unended.isEmpty()) {
      lines.add(unended + "\n\\ No newline at end of file");
    }
    return lines;
  }

  private static String oneCharPerByte(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
