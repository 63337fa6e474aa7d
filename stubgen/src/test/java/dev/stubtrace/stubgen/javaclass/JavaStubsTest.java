package dev.stubtrace.stubgen.javaclass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaStubsTest {
  private static final Path INPUTS =
      Repository.ROOT.resolve("stubgen/src/test/resources/dev/stubtrace/stubgen/javaclass");

  @TempDir Path folder;

  @Test
  void importedAndSeenClassesGetStubsThatPyrightCanUse() throws IOException {
    ParsedFile uses = Parser.parse(SourceFile.read(INPUTS.resolve("uses.py")));
    Files.copy(INPUTS.resolve("client.py"), folder.resolve("client.py"));

    Map<String, String> stubs =
        JavaStubs.of(
            new JavaStubs.Wanted(
                List.of(uses), List.of(new QualifiedName("com.example", "Missing")), List.of()),
            List.of());
    for (Map.Entry<String, String> stub : stubs.entrySet()) {
      Path place = Files.createDirectories(folder.resolve(stub.getKey().replace('.', '/')));
      Files.writeString(place.resolve("__init__.pyi"), stub.getValue());
    }

    assertThat(stubs).containsKey("javax.sql").doesNotContainKey("os");
    assertThat(Pyright.errorsIn(folder)).singleElement().asString().contains("renameTo");
  }
}
