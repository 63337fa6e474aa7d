package dev.stubtrace.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private static final Terminals BOTH = new Terminals(true, true);

  @Test
  void aPipeGetsNeitherProgressNorColour() {
    assertThat(work(Terminals.NONE, Map.of())).isEqualToNormalizingNewlines("warning: café\n");
  }

  @Test
  void aTerminalShowsProgressAndErasesItAfterwards() {
    assertThat(work(BOTH, Map.of()))
        .contains("writing [", "1/2", "2/2", "\033[33m")
        .endsWith(" \r");
  }

  @Test
  void noColorIsHonoured() {
    assertThat(work(BOTH, Map.of("NO_COLOR", "1"))).contains("2/2").doesNotContain("\033");
  }

  private static String work(Terminals terminals, Map<String, String> environment) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayOutputStream(), err, terminals, environment);
    try (Progress progress = console.progress("writing", 2)) {
      progress.step();
      console.warning("café");
      progress.step();
    }
    return err.toString(UTF_8);
  }
}
