package dev.stubtrace.python.binding;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Parses and binds each module once, when it is first asked for. */
final class ModuleLoader {
  /** Typeshed never changes, so all programs of a process share its trees. */
  private static final Map<ModuleFile, ParsedFile> TYPESHED_TREES = new ConcurrentHashMap<>();

  private final ModuleFinder finder;
  private final Target target;
  private final Map<String, Optional<ModuleFile>> found = new ConcurrentHashMap<>();
  private final Map<String, Optional<ModuleFile>> standard = new ConcurrentHashMap<>();
  private final Map<ModuleFile, ModuleScope> loaded = new ConcurrentHashMap<>();

  ModuleLoader(ModuleFinder finder, Target target) {
    this.finder = finder;
    this.target = target;
  }

  Optional<ModuleScope> module(String name) {
    return found.computeIfAbsent(name, key -> finder.find(key, target.version())).map(this::load);
  }

  /** Typeshed's module, even where the project hides it or the target version lacks it. */
  Optional<ModuleScope> standardModule(String name) {
    return standard.computeIfAbsent(name, Typeshed::find).map(this::load);
  }

  ModuleScope load(ModuleFile file) {
    ModuleScope module = loaded.get(file);
    return module != null ? module : loaded.computeIfAbsent(file, this::bind);
  }

  private ModuleScope bind(ModuleFile file) {
    try {
      return ModuleScope.bind(file, file.hasText() ? parse(file) : empty(file), null, target);
    } catch (InputException e) {
      return ModuleScope.bind(file, empty(file), e, target);
    }
  }

  private ParsedFile parse(ModuleFile file) {
    if (file.origin() == ModuleFile.Origin.TYPESHED) {
      return TYPESHED_TREES.computeIfAbsent(
          file, key -> Parser.parse(key.read(), Dialect.PYTHON_3));
    }
    SourceFile source = file.read();
    if (file.isStub()) {
      return Parser.parse(source, Dialect.PYTHON_3);
    }
    try {
      return target.python2() ? Parser.parse(source, Dialect.PYTHON_2) : Parser.parse(source);
    } catch (SyntaxException e) {
      // A Python 2 project may hold a file for Python 3; any other error is thrown again.
      return Parser.parse(source);
    }
  }

  private static ParsedFile empty(ModuleFile file) {
    return new ParsedFile(SourceFile.of(file.path(), ""), List.of(), List.of(), Dialect.PYTHON_3);
  }
}
