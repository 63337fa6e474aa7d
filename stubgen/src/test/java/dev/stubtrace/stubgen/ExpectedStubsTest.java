package dev.stubtrace.stubgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pyright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** An expectation can be rewritten with one flag, so an outside judge reads them all. */
@DisabledIfSystemProperty(named = "fixture", matches = ".*")
class ExpectedStubsTest {
  @Test
  void passPyright(@TempDir Path folder) throws IOException {
    for (Fixture fixture : Fixture.of("stubgen")) {
      for (String title : fixture.titles()) {
        String file = title.split(" ", 2)[0];
        if (file.endsWith(".pyi") && !fixture.files().containsKey(title)) {
          // The stubs of one kind, such as all "for 3.8", make one project.
          String project = (fixture.name() + title.substring(file.length())).replaceAll("\\W", "-");
          Path stub = folder.resolve(project).resolve(file);
          Files.createDirectories(stub.getParent());
          Files.writeString(stub, fixture.section(title).orElseThrow());
        }
      }
    }
    assertThat(Pyright.errorsBelow(folder)).isEmpty();
  }
}
