package dev.stubtrace.python.binding;

import dev.stubtrace.python.legacy.MemberName;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.module.ModuleNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One search along imports for a definition. It visits no name twice, so circles end. */
final class ImportChase {
  private static final int MAX_STEPS = 400;

  private record Step(ModuleScope module, String name) {}

  private final Names names;
  private final Set<Step> visited = new HashSet<>();

  ImportChase(Names names) {
    this.names = names;
  }

  /** Where a symbol's import leads. If nowhere, a fallback such as an except clause's counts. */
  Symbol follow(Symbol symbol) {
    if (!(symbol.declaration() instanceof Declaration.OfImport preferred)) {
      return symbol;
    }
    List<Declaration> others = new ArrayList<>(symbol.declarations());
    others.removeIf(one -> one.nameSpan().equals(preferred.nameSpan()));
    Optional<Symbol> target = target(symbol.scope().module(), preferred);
    for (Declaration other : others) {
      if (target.isEmpty()) {
        target =
            other instanceof Declaration.OfImport from
                ? target(symbol.scope().module(), from)
                : Optional.of(symbol.narrowedTo(other));
      }
    }
    return target.orElse(symbol);
  }

  /** A name as other modules see it: a global, or else a submodule. */
  Optional<Symbol> member(ModuleScope module, String name) {
    Optional<Symbol> global = global(module, name);
    boolean isHidden =
        module.symbol(name).filter(own -> !names.exports().isVisible(own)).isPresent();
    if (global.isPresent() && !global.get().isImport() && !isHidden) {
      return global;
    }
    return submodule(module, name).or(() -> global);
  }

  /** A name that the module declares or gets from a star import. */
  Optional<Symbol> global(ModuleScope module, String name) {
    if (visited.size() > MAX_STEPS || !visited.add(new Step(module, name))) {
      return Optional.empty();
    }
    Optional<Symbol> own = module.symbol(name);
    return own.isPresent() ? own.map(this::follow) : starred(module, name);
  }

  Optional<Symbol> starred(ModuleScope module, String name) {
    List<String> sources = new ArrayList<>(module.starImports());
    Collections.reverse(sources);
    for (String source : sources) {
      Optional<Symbol> found =
          names
              .imported(module, source)
              .filter(from -> names.exports().starNames(from).contains(name))
              .flatMap(from -> member(from, name));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Where a name of Python 2's standard library went. */
  Optional<Symbol> moved(String module, String name) {
    MemberName moved = Python2Names.member(module, name);
    return names.standardModule(moved.module()).flatMap(home -> member(home, moved.qualname()));
  }

  private Optional<Symbol> submodule(ModuleScope module, String name) {
    return module.file().isPackage()
        ? names
            .imported(module, ModuleNames.child(module.file().name(), name))
            .map(ModuleScope::asSymbol)
        : Optional.empty();
  }

  private Optional<Symbol> target(ModuleScope importer, Declaration.OfImport from) {
    Optional<ModuleScope> source = names.imported(importer, from.module());
    String member = from.member();
    if (member == null) {
      return source.map(ModuleScope::asSymbol);
    } else if (from.module().isEmpty()) {
      return names.module(member).map(ModuleScope::asSymbol);
    } else if (importer.isPython2() && source.map(Names::isStandard).orElse(true)) {
      return moved(from.module(), member);
    }
    // A package that imports from itself means its submodule, whatever it assigns later.
    return source
        .filter(importer::equals)
        .flatMap(self -> submodule(self, member))
        .or(
            () ->
                source
                    .flatMap(module -> member(module, member))
                    .filter(found -> !found.isImport()));
  }
}
