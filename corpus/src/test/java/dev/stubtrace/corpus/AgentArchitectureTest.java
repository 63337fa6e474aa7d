package dev.stubtrace.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the absence of cycles among the modules of the Python agent. */
class AgentArchitectureTest {
  private static final String PACKAGE = "_stubtrace_agent";

  /** Imports under {@code TYPE_CHECKING} and inside functions count too. */
  @Test
  void modulesDoNotImportOneAnotherInCircles() throws IOException {
    Map<String, Set<String>> imports = importsByModule();
    assertThat(imports.get(PACKAGE + ".session")).contains(PACKAGE + ".recorder");

    // Peel off the modules that import none of those left. A cycle never comes off.
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = imports.values().removeIf(used -> Collections.disjoint(used, imports.keySet()));
    }
    imports.values().forEach(used -> used.retainAll(imports.keySet()));

    assertThat(imports).as("modules in a cycle, or that lead to one").isEmpty();
  }

  private static Map<String, Set<String>> importsByModule() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    try (Stream<Path> files =
        Files.list(Repository.ROOT.resolve("tracer/src/main/python/" + PACKAGE))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".py")).toList()) {
        Set<String> used = new TreeSet<>();
        Parser.parse(SourceFile.read(file)).walk(node -> importedBy(node).forEach(used::add));
        imports.put(PACKAGE + "." + file.getFileName().toString().replace(".py", ""), used);
      }
    }
    return imports;
  }

  private static Stream<String> importedBy(Node node) {
    if (node instanceof Stmt.ImportFrom from) {
      String source = (from.level() > 0 ? PACKAGE + "." : "") + Objects.toString(from.module(), "");
      return source.equals(PACKAGE) || from.module() == null
          ? from.names().stream().map(alias -> PACKAGE + "." + alias.name())
          : Stream.of(source);
    }
    return node instanceof Stmt.Import plain
        ? plain.names().stream().map(Alias::name)
        : Stream.empty();
  }
}
