package dev.stubtrace.tracer;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/**
 * Keeps files from the jar in the user's cache folder, where processes that outlive the command
 * still find them.
 */
public final class UserCache {
  /** Where the content of a file comes from, if it has to be written. */
  public interface Content {
    InputStream open() throws IOException;
  }

  private UserCache() {}

  /**
   * Returns the folder that holds the files. It is a temporary one where the cache cannot be
   * written.
   */
  public static Path unpack(
      String folder, Map<String, Content> files, Map<String, String> environment) {
    try {
      try {
        return write(files, root(environment).resolve(folder));
      } catch (IOException noCache) {
        return write(files, Files.createTempDirectory("stubtrace"));
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot unpack the tracer (" + e + "); set XDG_CACHE_HOME to a writable folder", e);
    }
  }

  /** For the name of a folder, so that each version of some files has its own. */
  public static String checksum(Collection<byte[]> contents) {
    CRC32 checksum = new CRC32();
    for (byte[] content : contents) {
      checksum.update(content);
    }
    return Long.toHexString(checksum.getValue());
  }

  public static byte[] resource(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path root(Map<String, String> environment) {
    for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA"}) {
      Path folder = Path.of(environment.getOrDefault(variable, ""));
      if (folder.isAbsolute()) {
        return folder.resolve("stubtrace");
      }
    }
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, ".cache", "stubtrace").toAbsolutePath();
  }

  /** Each file appears whole, so runs that start together, or after a crash, do no harm. */
  private static Path write(Map<String, Content> files, Path folder) throws IOException {
    for (Map.Entry<String, Content> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (!Files.isRegularFile(target)) {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path partial = Path.of(target + "." + ProcessHandle.current().pid() + System.nanoTime());
        try (InputStream in = file.getValue().open()) {
          Files.copy(in, partial);
        }
        partial.toFile().setExecutable(file.getKey().startsWith("bin/"));
        Files.move(partial, target, ATOMIC_MOVE);
      }
    }
    return folder;
  }
}
