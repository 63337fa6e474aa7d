package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Finds the name under which a library offers a definition: {@code io.BytesIO}, not {@code _io}.
 */
public final class PublicNames {
  private final Program program;

  public PublicNames(Program program) {
    this.program = program;
  }

  /** The project's definitions keep their own names, since only those are sure to be in a stub. */
  public QualifiedName of(Symbol symbol) {
    QualifiedName own = symbol.name();
    if (own.qualname().isEmpty() || own.module().equals("builtins")) {
      return own;
    }
    List<String> homes = new ArrayList<>();
    for (String home = own.module(); !home.isEmpty(); home = ModuleNames.parent(home)) {
      homes.add(0, home);
      homes.add(0, home.replace("._", ".").replaceFirst("^_", ""));
    }
    if (own.module().startsWith("_")) {
      homes.add(0, own.module().substring(1).replace('_', '.'));
    }
    homes.sort(Comparator.comparing(PublicNames::isPrivate).thenComparingInt(String::length));
    return homes.stream()
        .map(home -> new QualifiedName(home, own.qualname()))
        .filter(name -> offers(name, symbol))
        .findFirst()
        .orElse(own);
  }

  /** Whether a library's users have no way to name a definition. */
  public boolean isHidden(Symbol symbol) {
    return isPrivate(of(symbol).toString()) && !isProjects(symbol.scope().module());
  }

  /**
   * Whether a package offers a definition, as {@code pandas} does {@code Series}. Any other has to
   * be fetched from a module further inside, as {@code pandas.core.generic.NDFrame} has.
   */
  public boolean isExported(Symbol symbol) {
    String home = of(symbol).module();
    return !isHidden(symbol)
        && (!home.contains(".")
            || program.module(home).filter(module -> module.file().isPackage()).isPresent());
  }

  private static boolean isPrivate(String dottedName) {
    return ModuleNames.parts(dottedName).stream()
        .anyMatch(part -> part.startsWith("_") && !part.endsWith("__"));
  }

  /** Whether a library's module passes a definition on under that name. */
  public boolean offers(QualifiedName name, Symbol symbol) {
    String first = ModuleNames.parts(name.qualname()).get(0);
    return !isProjects(symbol.scope().module())
        && program
            .module(name.module())
            .filter(module -> !isProjects(module))
            .filter(module -> module.symbol(first).map(own -> isOffered(module, own)).orElse(true))
            .flatMap(module -> program.symbol(name))
            .filter(symbol::equals)
            .isPresent();
  }

  /** Checkers hold a typed package's sources to the rules for stubs. */
  private boolean isOffered(ModuleScope module, Symbol symbol) {
    return !(symbol.declaration() instanceof Declaration.OfImport from)
        || from.isReExport()
        || (module.file().isPackage() && !module.file().isTyped())
        || program
            .names()
            .exports()
            .all(module)
            .orElse(Set.of())
            .contains(symbol.name().qualname());
  }

  private static boolean isProjects(ModuleScope module) {
    return module.file().origin() == ModuleFile.Origin.PROJECT;
  }
}
