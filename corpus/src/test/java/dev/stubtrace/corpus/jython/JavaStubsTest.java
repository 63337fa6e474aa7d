package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Pyright;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.javaclass.JavaStubs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaStubsTest {
  @TempDir Path folder;

  @Test
  void importedAndSeenClassesGetStubsThatPyrightCanUse() throws IOException {
    Workspace project = Workspace.in(folder).copy("fixtures/jython/java");
    ParsedFile uses = Parser.parse(SourceFile.read(project.path("uses.py")));
    Files.delete(project.path("uses.py"));

    Map<String, String> stubs =
        JavaStubs.of(
            List.of(uses), List.of(new QualifiedName("com.example", "Missing")), List.of());
    stubs.forEach((name, text) -> project.write(name.replace('.', '/') + "/__init__.pyi", text));

    assertThat(stubs).containsKey("javax.sql").doesNotContainKey("os").hasSizeLessThan(30);
    assertThat(Pyright.errorsIn(project.root())).singleElement().asString().contains("renameTo");
  }
}
