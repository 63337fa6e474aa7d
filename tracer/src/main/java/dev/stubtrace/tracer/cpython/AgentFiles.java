package dev.stubtrace.tracer.cpython;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.Objects.requireNonNull;

import dev.stubtrace.python.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Copies the agent out of the jar into the user's cache. There Python keeps its bytecode between
 * runs, and processes that outlive the command still find it.
 */
final class AgentFiles {
  static final String PACKAGE = "_stubtrace_agent";

  /** A jar cannot be listed cheaply. A test holds this list to the package's files. */
  static final String MODULES =
      "__init__ alarm arrays attributes bindings boot/sitecustomize bytecode callables"
          + " calls classes definitions digests entries faults fingerprint functions identity"
          + " introspection isolation listeners log lookout lookups members mocks modules"
          + " monitoring namespaces outline pacing patches planted profile_events profiling"
          + " proxies recorder sampling scope session settings shapes silence vocabulary";

  private AgentFiles() {}

  /** Returns the folder of the package. */
  static Path unpack(Map<String, String> environment) {
    try {
      Map<String, byte[]> files = read();
      Path cached = cacheFolder(environment).resolve("agent-".concat(checksum(files)));
      try {
        return write(files, cached.resolve(PACKAGE));
      } catch (IOException noCache) {
        return write(files, Files.createTempDirectory("stubtrace").resolve(PACKAGE));
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot unpack the tracer (" + e + "); set XDG_CACHE_HOME to a writable folder", e);
    }
  }

  private static Map<String, byte[]> read() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String module : MODULES.split(" ", -1)) {
      String name = module.concat(".py");
      String resource = String.join("/", "", PACKAGE, name);
      try (InputStream in = requireNonNull(AgentFiles.class.getResourceAsStream(resource), name)) {
        files.put(name, in.readAllBytes());
      }
    }
    return files;
  }

  private static String checksum(Map<String, byte[]> files) {
    CRC32 checksum = new CRC32();
    for (byte[] content : files.values()) {
      checksum.update(content);
    }
    return Long.toHexString(checksum.getValue());
  }

  private static Path cacheFolder(Map<String, String> environment) {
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
  private static Path write(Map<String, byte[]> files, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      if (!Files.isRegularFile(target)) {
        Files.createDirectories(requireNonNull(target.getParent()));
        Path partial = Path.of(target + "." + ProcessHandle.current().pid() + System.nanoTime());
        Files.move(Files.write(partial, file.getValue()), target, ATOMIC_MOVE);
      }
    }
    return folder;
  }
}
