package dev.stubtrace.corpus.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.testkit.Repository;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows a page of the docs as a reader would.
 *
 * <p>In a {@code console} block, each line after {@code $} runs in a shell and must succeed, and
 * the lines below it must appear, in order, in what it prints; {@code ...} alone stands for
 * anything. A block of another language whose first line is a comment with a file's name is saved
 * as that file.
 */
public final class Guide {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\R(.*?)^```");
  private static final Pattern FILE_NAME = Pattern.compile("# (\\S+\\.\\w+)");

  private Guide() {}

  /**
   * Runs a page such as {@code "docs/guide-test-suite.md"}.
   *
   * @param python the interpreter that the page's commands run on
   */
  public static void follow(String page, Workspace project, String python) {
    addCommand(project, "stubtrace", Workspace.stubtraceCommand());
    addCommand(project, "python", List.of(python));
    addCommand(project, "python3", List.of(python));
    project.with("PATH", project.path(".bin") + File.pathSeparator + System.getenv("PATH"));
    List<MatchResult> blocks =
        BLOCK.matcher(Workspace.in(Repository.ROOT).read(page)).results().toList();
    assertThat(blocks).anyMatch(block -> block.group(1).equals("console"));
    for (MatchResult block : blocks) {
      String text = block.group(2);
      Matcher fileName = FILE_NAME.matcher(text.lines().findFirst().orElse(""));
      if (block.group(1).equals("console")) {
        Pattern.compile("(?m)^\\$ ")
            .splitAsStream(text)
            .skip(1)
            .forEach(step -> take(step, project));
      } else if (fileName.matches()) {
        project.write(fileName.group(1), text);
      }
    }
  }

  private static void take(String step, Workspace project) {
    List<String> lines = step.lines().toList();
    String printed = project.execute("sh", "-c", "exec 2>&1; " + lines.get(0)).succeeded().out();
    List<String> expected =
        lines.stream()
            .skip(1)
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.equals("..."))
            .toList();
    if (!expected.isEmpty()) {
      assertThat(printed).as(lines.get(0)).containsSubsequence(expected);
    }
  }

  private static void addCommand(Workspace project, String name, List<String> words) {
    String quoted = words.stream().map(word -> "'" + word + "'").collect(joining(" "));
    Path script =
        project
            .write(".bin/" + name, "#!/bin/sh\nexec " + quoted + " \"$@\"\n")
            .path(".bin/" + name);
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }
}
