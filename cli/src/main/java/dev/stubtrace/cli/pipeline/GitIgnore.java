package dev.stubtrace.cli.pipeline;

import dev.stubtrace.cli.frame.Invocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks git which of a project's sources it ignores. */
final class GitIgnore {
  private GitIgnore() {}

  /** None outside a repository, or if the whole project is in an ignored folder. */
  static Set<Path> sourcesIn(Path root, Invocation invocation) {
    if (Stream.iterate(root, Objects::nonNull, Path::getParent)
            .noneMatch(folder -> Files.exists(folder.resolve(".git")))
        || !git(root, invocation, "check-ignore", "--", ".").isEmpty()) {
      return Set.of();
    }
    return git(
            root,
            invocation,
            "ls-files",
            "-z",
            "--others",
            "--ignored",
            "--exclude-standard",
            "--",
            "*.py",
            ":!:*/site-packages/*")
        .stream()
        .map(root::resolve)
        .collect(Collectors.toSet());
  }

  private static List<String> git(Path root, Invocation invocation, String... arguments) {
    try {
      Process git =
          invocation
              .process(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
              .directory(root.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      git.getOutputStream().close();
      return Stream.of(
              new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                  .split("\0", -1))
          .filter(path -> !path.isEmpty())
          .toList();
    } catch (IOException noGit) {
      return List.of();
    }
  }
}
