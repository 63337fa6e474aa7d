package dev.stubtrace.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pyright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The marks in the first layer's fixtures leave out no fault that pyright finds. */
@DisabledIfSystemProperty(named = "fixture", matches = ".*")
class PyrightAgreementTest {
  private static final Pattern MARKS = Pattern.compile(CheckerFixturesTest.MARKS);

  @Test
  void eachOfPyrightsErrorsIsMarked(@TempDir Path folder) throws IOException {
    Path judged = Files.createDirectory(folder.resolve("judged"));
    for (Fixture fixture : Fixture.of("checker")) {
      if (fixture.name().startsWith("stub/") && !fixture.name().equals("stub/unparsable")) {
        fixture.writeTo(folder);
        Files.move(folder.resolve("stubs"), judged.resolve(fixture.name().replace('/', '-')));
      }
    }
    List<Finding> errors = Pyright.errorsBelow(judged);

    List<Finding> unmarked = new ArrayList<>();
    for (Finding error : errors) {
      // Pyright may blame a decorator, or the first of two definitions, just above our place.
      if (Files.readAllLines(judged.resolve(error.file())).stream()
          .skip(error.line() - 1L)
          .limit(3)
          .noneMatch(MARKS.asPredicate())) {
        unmarked.add(error);
      }
    }
    assertThat(errors).hasSizeGreaterThan(150);
    assertThat(unmarked).isEmpty();
  }
}
