package dev.stubtrace.analysis;

import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where the Java classes of Jython code are, beside the places that its traces name.
 *
 * @param classPath jars and folders; an entry may end in a wildcard
 * @param earlierStubs the stubs of Java packages that have been written before, by name
 */
public record JavaClasses(
    List<Path> classPath, Map<String, SourceFile> earlierStubs, Consumer<String> warnings) {
  public static final JavaClasses NONE = new JavaClasses(List.of(), Map.of(), warning -> {});
}
