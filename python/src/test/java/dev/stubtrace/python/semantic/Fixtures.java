package dev.stubtrace.python.semantic;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;

/** The Python files beside these tests. */
final class Fixtures {
  private Fixtures() {}

  static Path path(String name) {
    try {
      return Path.of(Fixtures.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static Program program() {
    return new Program(
        ModuleFinder.of(List.of(path("calls.pyi").getParent())),
        Target.of(new PythonVersion(3, 12)));
  }
}
