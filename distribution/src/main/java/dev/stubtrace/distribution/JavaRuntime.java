package dev.stubtrace.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.spi.ToolProvider;

/** The runtime of the platform wheel, which jlink cuts from the JDK that runs the build. */
final class JavaRuntime {
  /** Java SE, since a Jython program may use any of it, and what its libraries commonly load. */
  private static final List<String> MODULES =
      List.of(
          "java.se",
          "jdk.charsets",
          "jdk.crypto.ec",
          "jdk.httpserver",
          "jdk.localedata",
          "jdk.management",
          "jdk.naming.dns",
          "jdk.net",
          "jdk.unsupported",
          "jdk.xml.dom",
          "jdk.zipfs");

  private JavaRuntime() {}

  /** False if this JDK cannot make one, as where its {@code jmods} are packaged apart. */
  static boolean link(Path folder) throws IOException, InterruptedException {
    Optional<ToolProvider> jlink = ToolProvider.findFirst("jlink");
    String[] options = {
      "--add-modules=" + String.join(",", MODULES),
      "--strip-java-debug-attributes",
      "--no-header-files",
      "--no-man-pages",
      "--output=" + folder
    };
    if (jlink.isEmpty() || jlink.get().run(System.out, System.err, options) != 0) {
      return false;
    }
    // The launcher's archive of loaded classes builds on this one.
    return new ProcessBuilder(
                folder.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable")
            .inheritIO()
            .start()
            .waitFor()
        == 0;
  }

  /**
   * The wheel's platform tag. On Linux it is no manylinux tag: the runtime needs the libraries that
   * its JDK was built against.
   */
  static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String processor = System.getProperty("os.arch");
    boolean isArm = processor.equals("aarch64");
    if (system.startsWith("windows")) {
      return isArm ? "win_arm64" : "win_" + processor;
    }
    String machine = processor.equals("amd64") ? "x86_64" : processor;
    if (system.startsWith("mac")) {
      String release = System.getProperty("os.version").replaceFirst("\\..*", "");
      return "macosx_" + release + "_0_" + (isArm ? "arm64" : machine);
    }
    return system + "_" + machine;
  }
}
