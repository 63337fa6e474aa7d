package dev.stubtrace.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The listener registers itself, as it must under Maven. */
class SkipListenerTest {
  @Test
  void everyKindOfSkipIsPrintedAndAddedToTheFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("skips"), "from another module\n");

    List<String> printed = runSamples(file).lines().toList();

    assertThat(printed)
        .containsExactly(
            "Skipped in SkipListenerTest$Methods: a disabled sample",
            "Skipped in SkipListenerTest$Methods: a dynamic sample",
            "Skipped in SkipListenerTest$Methods: sample-program is not on the PATH",
            "Skipped in SkipListenerTest$WholeClass: a sample set-up");
    assertThat(Files.readAllLines(file)).startsWith("from another module").containsAll(printed);
  }

  private static String runSamples(Path file) {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(Methods.class), selectClass(WholeClass.class))
                  .configurationParameter("skips.file", file.toString())
                  .build());
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }

  static class Methods {
    @Test
    void passes() {}

    @Test
    void lacksAProgram() {
      Programs.require("sample-program");
    }

    @Test
    @Disabled("a disabled sample")
    void isDisabled() {}

    @TestFactory
    Stream<DynamicTest> shareAReason() {
      return Stream.of("a", "b").map(name -> dynamicTest(name, () -> abort("a dynamic sample")));
    }
  }

  static class WholeClass {
    @BeforeAll
    static void setUp() {
      abort("a sample set-up");
    }

    @Test
    void neverStarts() {}
  }
}
