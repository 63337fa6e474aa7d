package dev.stubtrace.python.module;

import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a module was found.
 *
 * @param path its file; the folder of a namespace package; only a label for the bundled typeshed
 * @param overlay text that stands in for the file
 */
public record ModuleFile(
    String name, Path path, Form form, Origin origin, @Nullable SourceFile overlay) {
  /** What kind of file holds the module. */
  public enum Form {
    SOURCE,
    STUB,
    COMPILED,
    NAMESPACE
  }

  /** Which part of the search path holds it. */
  public enum Origin {
    PROJECT,
    TYPESHED,
    INSTALLED
  }

  /** In bytes; 0 for a file that is not on disk. */
  public long size() {
    return path().toFile().length();
  }

  /** Whether it is a stub, or lies in a package that is marked {@code py.typed}. */
  public boolean isTyped() {
    Path folder = path().getParent();
    for (int depth = ModuleNames.parts(packageName()).size();
        depth > 0 && folder != null;
        depth--) {
      if (Files.exists(folder.resolve("py.typed"))) {
        return true;
      }
      folder = folder.getParent();
    }
    return isStub();
  }

  public boolean isStub() {
    return form == Form.STUB;
  }

  public boolean isPackage() {
    return form == Form.NAMESPACE || String.valueOf(path.getFileName()).startsWith("__init__.");
  }

  public boolean hasText() {
    return form == Form.SOURCE || form == Form.STUB;
  }

  /** The package that its relative imports start from; empty at the top level. */
  public String packageName() {
    return isPackage() ? name : ModuleNames.parent(name);
  }

  /** Reads a module that {@link #hasText}. */
  public SourceFile read() {
    if (overlay != null) {
      return overlay;
    }
    return origin == Origin.TYPESHED ? Typeshed.read(this) : SourceFile.read(path);
  }

  public boolean isInstalled() {
    return origin == Origin.INSTALLED;
  }
}
