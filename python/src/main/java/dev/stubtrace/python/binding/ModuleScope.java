package dev.stubtrace.python.binding;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A loaded module. One that has no text, or that does not parse, is empty. */
public final class ModuleScope extends Scope {
  private final ModuleFile file;
  private final ParsedFile parsed;
  private final @Nullable InputException failure;
  private final boolean python2;
  private final StaticConditions conditions;
  private final Symbol symbol;
  private List<String> starImports = List.of();

  private ModuleScope(
      ModuleFile file, ParsedFile parsed, @Nullable InputException failure, Target target) {
    super(new QualifiedName(file.name(), ""));
    this.file = file;
    this.parsed = parsed;
    this.failure = failure;
    this.python2 = !file.isStub() && (target.python2() || parsed.dialect() == Dialect.PYTHON_2);
    PythonVersion version = python2 ? PythonVersion.PYTHON_2 : target.version();
    this.conditions = new StaticConditions(version, target.platform(), parsed.body());
    this.symbol = new Symbol(name(), this);
  }

  static ModuleScope bind(
      ModuleFile file, ParsedFile parsed, @Nullable InputException failure, Target target) {
    ModuleScope module = new ModuleScope(file, parsed, failure, target);
    module.symbol.declare(new Declaration.OfModule(module), false);
    new Binder(module).bind(parsed.body());
    module.starImports =
        module.statements().stream()
            .map(statement -> statement instanceof Stmt.ImportFrom from ? from : null)
            .filter(from -> from != null && from.names().get(0).name().equals("*"))
            .map(module::sourceOf)
            .toList();
    return module;
  }

  @Override
  public ModuleScope module() {
    return this;
  }

  public ModuleFile file() {
    return file;
  }

  public ParsedFile parsed() {
    return parsed;
  }

  /** Why the file could not be read or parsed. */
  public Optional<InputException> failure() {
    return Optional.ofNullable(failure);
  }

  public boolean isStub() {
    return file.isStub();
  }

  public boolean isPython2() {
    return python2;
  }

  /** Whether it may have any name at all: it is compiled, broken, or has a {@code __getattr__}. */
  public boolean isOpen() {
    return failure != null
        || file.form() == ModuleFile.Form.COMPILED
        || symbol("__getattr__").isPresent();
  }

  public StaticConditions conditions() {
    return conditions;
  }

  /** The module itself, as what a name can stand for. */
  public Symbol asSymbol() {
    return symbol;
  }

  /** The absolute names of the modules that it imports with a star, in source order. */
  public List<String> starImports() {
    return starImports;
  }

  /** The absolute name of the module that a statement imports from; empty above the top level. */
  public String sourceOf(Stmt.ImportFrom statement) {
    String base = statement.level() == 0 ? "" : file.packageName();
    for (int level = 1; level < statement.level(); level++) {
      base = ModuleNames.parent(base);
    }
    return statement.module() == null ? base : ModuleNames.child(base, statement.module());
  }

  /** The absolute names of the modules that a node imports; none unless it is an import. */
  public List<String> modulesOf(Node node) {
    if (node instanceof Stmt.Import statement) {
      return statement.names().stream().map(Alias::name).toList();
    }
    return node instanceof Stmt.ImportFrom from ? List.of(sourceOf(from)) : List.of();
  }
}
