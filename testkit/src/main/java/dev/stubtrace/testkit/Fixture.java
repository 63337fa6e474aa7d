package dev.stubtrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One file that holds a small project and what is expected of it, in sections that each begin with
 * a line such as {@code # --- lib.py}. The format is in docs/development.md.
 */
public final class Fixture {
  private static final String MARK = "# --- ";
  private static final Pattern HEADING = Pattern.compile("^" + MARK + "(.+)\n?", Pattern.MULTILINE);
  private static final Pattern FILE_NAME = Pattern.compile("\\S+\\.\\w+");

  private final String name;
  private final Path file;
  private final String comment;
  private final Map<String, String> sections = new LinkedHashMap<>();

  Fixture(String name, Path file) throws IOException {
    this.name = name;
    this.file = file;
    String text = Files.readString(file).replace("\r\n", "\n");
    String[] bodies = HEADING.split(text, -1);
    this.comment = trimmed(bodies[0]);
    Matcher heading = HEADING.matcher(text);
    for (int i = 1; heading.find(); i++) {
      String title = heading.group(1).strip();
      assertThat(sections).as("the sections of %s", file).doesNotContainKey(title);
      sections.put(title, trimmed(bodies[i]));
    }
  }

  /** The fixtures of a Maven module; with {@code -Dfixture=WORD}, those whose name holds it. */
  public static List<Fixture> of(String module) throws IOException {
    Path folder = folderOf(module);
    String word = System.getProperty("fixture", "");
    List<Fixture> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
        String name = path.replaceFirst("\\.py$", "");
        if (name.contains(word)) {
          found.add(new Fixture(name, file));
        }
      }
    }
    return found;
  }

  /** One fixture of a Maven module, for a test that needs the same project. */
  public static Fixture named(String module, String name) {
    try {
      return new Fixture(name, folderOf(module).resolve(name + ".py"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static Path folderOf(String module) {
    return Repository.ROOT.resolve(module).resolve("src/test/resources/fixtures");
  }

  /** Its path below the folder of fixtures, without the extension. */
  public String name() {
    return name;
  }

  public List<String> titles() {
    return List.copyOf(sections.keySet());
  }

  public Optional<String> section(String title) {
    return Optional.ofNullable(sections.get(title));
  }

  /** The project's files, by path. A stub beside its source is an expectation, and not one. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>(sections);
    files.keySet().removeIf(title -> !FILE_NAME.matcher(title).matches() || isExpectedStub(title));
    return files;
  }

  /** Writes the project's files below a folder, which is made if need be. */
  public void writeTo(Path folder) {
    try {
      for (Map.Entry<String, String> each : files().entrySet()) {
        Path path = folder.resolve(each.getKey());
        Files.createDirectories(path.getParent());
        Files.writeString(path, each.getValue());
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private boolean isExpectedStub(String title) {
    return title.endsWith(".pyi") && sections.containsKey(title.substring(0, title.length() - 1));
  }

  /**
   * Asserts that the sections with these titles hold these texts. With {@code
   * -Dfixture.update=true} it writes them into the file instead.
   */
  public void expect(Map<String, String> actual) {
    assertThat(actual).as("what %s expects", name).isNotEmpty();
    if (Boolean.getBoolean("fixture.update")) {
      update(actual);
      return;
    }
    Map<String, String> expected = new LinkedHashMap<>(actual);
    expected.replaceAll((title, unused) -> sections.getOrDefault(title, "(no such section)"));
    assertThat(joined(actual)).as(name).isEqualTo(joined(expected));
  }

  void update(Map<String, String> actual) {
    actual.forEach((title, text) -> sections.put(title, trimmed(text)));
    try {
      Files.writeString(file, (comment.isEmpty() ? "" : comment + "\n") + joined(sections));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String joined(Map<String, String> texts) {
    List<String> parts = new ArrayList<>();
    texts.forEach((title, text) -> parts.add(MARK + title + "\n" + trimmed(text)));
    return String.join("\n", parts);
  }

  /** Blank lines at the end only set a section off from the next. */
  private static String trimmed(String text) {
    return text.isBlank() ? "" : text.stripTrailing() + "\n";
  }
}
