package dev.stubtrace.tracer.cpython;

import dev.stubtrace.tracer.UserCache;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies the agent out of the jar into the user's cache. There Python keeps its bytecode between
 * runs.
 */
final class AgentFiles {
  static final String PACKAGE = "_stubtrace_agent";

  /** A jar cannot be listed cheaply. A test holds this list to the package's files. */
  static final String MODULES =
      "__init__ alarm arrays attributes bindings boot/sitecustomize bytecode callables"
          + " calls classes control definitions digests entries exits faults fingerprint functions"
          + " identity introspection isolation listeners log lookout lookups members mocks modules"
          + " monitoring namespaces outline pacing patches planted profile_events profiling"
          + " proxies recorder sampling scope session settings shapes silence system vocabulary";

  private AgentFiles() {}

  /** Returns the folder of the package. */
  static Path unpack(Map<String, String> environment) {
    Map<String, UserCache.Content> files = new LinkedHashMap<>();
    List<byte[]> contents = new ArrayList<>();
    for (String module : MODULES.split(" ", -1)) {
      String name = PACKAGE + "/" + module + ".py";
      byte[] content = UserCache.resource(AgentFiles.class, "/" + name);
      contents.add(content);
      files.put(name, () -> new ByteArrayInputStream(content));
    }
    return UserCache.unpack("agent-" + UserCache.checksum(contents), files, environment)
        .resolve(PACKAGE);
  }
}
