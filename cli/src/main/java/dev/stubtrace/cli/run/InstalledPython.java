package dev.stubtrace.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.python.PythonVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed CPython. */
record InstalledPython(Path executable, PythonVersion version) {
  private static final Pattern BANNER = Pattern.compile("(?m)^Python (\\d{1,2}\\.\\d{1,3})");

  /** Asks a program for its version, which CPython answers before it starts up. */
  static Optional<InstalledPython> at(Path executable, Invocation invocation)
      throws InterruptedException {
    try {
      Process probe =
          invocation
              .process(List.of(executable.toString(), "-V"))
              .redirectErrorStream(true)
              .start();
      probe.getOutputStream().close();
      Matcher banner = BANNER.matcher(new String(probe.getInputStream().readAllBytes(), UTF_8));
      return probe.waitFor() == 0 && banner.find()
          ? Optional.of(new InstalledPython(executable, PythonVersion.parse(banner.group(1))))
          : Optional.empty();
    } catch (IOException cannotStart) {
      return Optional.empty();
    }
  }

  boolean canBeTraced() {
    return version.compareTo(PythonVersion.OLDEST_TARGET) >= 0;
  }

  @Override
  public String toString() {
    return "CPython " + version;
  }
}
