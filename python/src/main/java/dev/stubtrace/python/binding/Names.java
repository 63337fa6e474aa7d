package dev.stubtrace.python.binding;

import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Resolves names to the symbols that define them, loading modules as it goes. Every answer has its
 * imports followed. Safe for many threads.
 */
public final class Names {
  /** What a search gave for each name of each module. */
  private static final class Searches {
    private final Map<ModuleScope, Map<String, Optional<Symbol>>> byModule =
        new ConcurrentHashMap<>();
    private final BiFunction<ModuleScope, String, Optional<Symbol>> search;

    Searches(BiFunction<ModuleScope, String, Optional<Symbol>> search) {
      this.search = search;
    }

    Optional<Symbol> get(ModuleScope module, String name) {
      Map<String, Optional<Symbol>> found =
          cached(byModule, module, key -> new ConcurrentHashMap<>());
      Optional<Symbol> known = found.get(name);
      return known != null ? known : cached(found, name, key -> search.apply(module, key));
    }
  }

  /** The stub that declares the globals which a Java host gives to Python 2 code. */
  public static final String HOST_GLOBALS = "__builtins__";

  private final ModuleLoader loader;
  private final Exports exports = new Exports(this);
  private final Map<Symbol, Symbol> followed = new ConcurrentHashMap<>();
  private final Searches members =
      new Searches((module, name) -> new ImportChase(this).member(module, name));
  private final Searches undeclared =
      new Searches(
          (module, name) ->
              new ImportChase(this)
                  .starred(module, name)
                  .or(() -> builtin(module, name))
                  .or(
                      () ->
                          module.isPython2()
                              ? module(HOST_GLOBALS)
                                  .flatMap(given -> given.symbol(name))
                                  .filter(symbol -> !symbol.isImport())
                              : Optional.empty()));

  public Names(ModuleFinder finder, Target target) {
    this.loader = new ModuleLoader(finder, target);
  }

  public Exports exports() {
    return exports;
  }

  public Optional<ModuleScope> module(String name) {
    return loader.module(name);
  }

  /** Loads one particular file, even if an import of its name would find another. */
  public ModuleScope load(ModuleFile file) {
    return loader.load(file);
  }

  /** Typeshed's module, even where the project hides it or the target version lacks it. */
  public Optional<ModuleScope> standardModule(String name) {
    return loader.standardModule(name);
  }

  /** The module that an absolute import means inside another module. */
  public Optional<ModuleScope> imported(ModuleScope importer, String name) {
    if (isStandard(importer)) {
      return standardModule(name);
    } else if (!importer.isPython2()) {
      return module(name);
    }
    Optional<ModuleScope> sibling =
        importer.symbol("absolute_import").isPresent()
            ? Optional.empty()
            : module(ModuleNames.child(importer.file().packageName(), name));
    return sibling
        .or(() -> module(name))
        .filter(found -> !isStandard(found))
        .or(() -> standardModule(Python2Names.module(name)));
  }

  /**
   * The definition that a symbol stands for: itself, unless it is an import that leads somewhere.
   */
  public Symbol follow(Symbol symbol) {
    return symbol.isImport()
        ? cached(followed, symbol, key -> new ImportChase(this).follow(key))
        : symbol;
  }

  /** What {@code module.name} means. */
  public Optional<Symbol> member(ModuleScope module, String name) {
    return members.get(module, name);
  }

  /** What {@code module.name} means to Python 2 code, for which standard names have moved. */
  public Optional<Symbol> python2Member(ModuleScope module, String name) {
    return isStandard(module)
        ? new ImportChase(this).moved(module.file().name(), name)
        : member(module, name);
  }

  /** The definition with a qualified name. Typeshed is tried if the project hides it in vain. */
  public Optional<Symbol> symbol(QualifiedName name) {
    return module(name.module())
        .flatMap(module -> descend(module, name.qualname()))
        .or(
            () ->
                standardModule(name.module()).flatMap(module -> descend(module, name.qualname())));
  }

  /** What a name means at the top level of a module, builtins included. */
  public Optional<Symbol> global(ModuleScope module, String name) {
    Optional<Symbol> own = module.symbol(name);
    if (own.isPresent()) {
      return own.map(this::follow);
    }
    return undeclared.get(module, name);
  }

  /** What a name or a dotted name, written directly in a scope, means. */
  public Optional<Symbol> resolve(Scope scope, Expr expression) {
    return resolve(scope, expression, expression.span());
  }

  /** The same for an expression whose place in the file is not its span, as inside quotes. */
  public Optional<Symbol> resolve(Scope scope, Expr expression, Span place) {
    if (expression instanceof Expr.Name name) {
      return NameLookup.lookUp(this, scope, name.id(), place);
    } else if (expression instanceof Expr.Attribute attribute) {
      return resolve(scope, attribute.value(), place)
          .flatMap(owner -> attribute(scope.module(), owner, attribute.attr()));
    }
    return Optional.empty();
  }

  static boolean isStandard(ModuleScope module) {
    return module.file().origin() == ModuleFile.Origin.TYPESHED;
  }

  private Optional<Symbol> attribute(ModuleScope user, Symbol owner, String name) {
    if (owner.declaration() instanceof Declaration.OfClass type) {
      return type.body().symbol(name).map(this::follow);
    }
    // A package may give a function the name of the submodule that defines it.
    Optional<ModuleScope> module =
        owner
            .asModule()
            .or(() -> Optional.of(owner.scope().module()).filter(home -> isNamed(home, owner)));
    return module.flatMap(one -> user.isPython2() ? python2Member(one, name) : member(one, name));
  }

  private static boolean isNamed(ModuleScope module, Symbol symbol) {
    return module.isStub() && module.file().name().endsWith("." + symbol.name().qualname());
  }

  private Optional<Symbol> descend(ModuleScope module, String qualname) {
    Optional<Symbol> current = Optional.of(module.asSymbol());
    for (String part : qualname.isEmpty() ? List.<String>of() : ModuleNames.parts(qualname)) {
      current = current.flatMap(owner -> attribute(module, owner, part));
    }
    return current;
  }

  private Optional<Symbol> builtin(ModuleScope user, String name) {
    if (user.isPython2()) {
      return name.startsWith("_") && !name.endsWith("__")
          ? Optional.empty()
          : new ImportChase(this).moved("builtins", name).filter(found -> isBuiltin(found, name));
    }
    return imported(user, "builtins")
        .flatMap(builtins -> builtins.symbol(name))
        .filter(
            symbol -> exports.isVisible(symbol) && (!name.startsWith("_") || name.endsWith("__")))
        .map(this::follow);
  }

  /** Tells Python 2's builtins from what typeshed's {@code builtins} merely imports. */
  private boolean isBuiltin(Symbol found, String name) {
    return found.name().module().equals("builtins")
        || !Python2Names.builtin(name).module().equals("builtins");
  }

  /** Not {@code computeIfAbsent}, which forbids the nested updates that resolution makes. */
  private static <K, V> V cached(Map<K, V> cache, K key, Function<K, V> compute) {
    V known = cache.get(key);
    if (known != null) {
      return known;
    }
    V value = compute.apply(key);
    V earlier = cache.putIfAbsent(key, value);
    return earlier == null ? value : earlier;
  }

  /** The modules that a module imports, or takes names from, outside its functions and classes. */
  public Stream<ModuleScope> importedBy(ModuleScope importer) {
    return importer.statements().stream()
        .flatMap(statement -> importer.modulesOf(statement).stream())
        .flatMap(name -> imported(importer, name).stream());
  }
}
