package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The latest tree of each file, while there is memory for it. One command reads a file for its
 * traces, for inference, and for each round of checking.
 */
final class TreeCache {
  private final Map<Path, SoftReference<ParsedFile>> trees = new ConcurrentHashMap<>();

  ParsedFile get(SourceFile source, Dialect dialect, Supplier<ParsedFile> parse) {
    SoftReference<ParsedFile> kept = trees.get(source.path());
    ParsedFile tree = kept == null ? null : kept.get();
    if (tree == null || tree.dialect() != dialect || !tree.source().isSameAs(source)) {
      tree = parse.get();
      trees.put(source.path(), new SoftReference<>(tree));
    }
    return tree;
  }
}
