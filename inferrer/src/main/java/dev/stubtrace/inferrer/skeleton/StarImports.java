package dev.stubtrace.inferrer.skeleton;

import static java.util.stream.Collectors.toSet;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The star imports of a module. */
final class StarImports {
  private record Star(ModuleScope source, Set<String> names, int offset) {}

  private final Namespace place;
  private final Names names;
  private final List<Star> stars = new ArrayList<>();

  StarImports(Namespace place) {
    this.place = place;
    this.names = place.program().names();
    ModuleScope module = place.module();
    for (Stmt statement : module.statements()) {
      if (statement instanceof Stmt.ImportFrom from && from.names().get(0).name().equals("*")) {
        ModuleScope source = names.imported(module, module.sourceOf(from)).orElse(null);
        if (source != null && source != module && source.file().hasText()) {
          stars.add(new Star(source, names.exports().starNames(source), from.span().start()));
        }
      }
    }
  }

  Set<String> names() {
    return stars.stream().flatMap(star -> star.names().stream()).collect(toSet());
  }

  /** Whether a later star import takes the name over from an import. */
  boolean replaces(NameBinding binding) {
    return binding.declaration() instanceof Declaration.OfImport
        && stars.stream()
            .anyMatch(
                star ->
                    star.offset() > binding.declaration().nameSpan().start()
                        && star.names().contains(binding.name()));
  }

  /**
   * Checkers do not let a name change its meaning, so a star that brings a name which is bound
   * again is replaced by a list of its other names.
   */
  List<Definition> beside(List<NameBinding> own) {
    Map<String, Optional<Symbol>> meanings = new HashMap<>();
    own.forEach(
        binding -> meanings.put(binding.name(), Optional.of(names.follow(binding.symbol()))));
    Set<String> listed = new HashSet<>(meanings.keySet());
    List<Definition> definitions = new ArrayList<>();
    for (int i = stars.size() - 1; i >= 0; i--) {
      Star star = stars.get(i);
      if (star.names().stream().anyMatch(name -> clashes(star, name, meanings))) {
        Stream<String> others = star.names().stream().filter(listed::add);
        definitions.addAll(0, others.flatMap(name -> single(star, name).stream()).toList());
      } else {
        definitions.add(0, new Definition.Reexport("*", star.source().name()));
      }
      // The stub of the source keeps its own imports to itself, although the star brings them.
      for (String name : names.exports().all(place.module()).orElse(Set.of())) {
        if (star.names().contains(name) && isImportOnly(star.source(), name) && listed.add(name)) {
          single(star, name).ifPresent(definitions::add);
        }
      }
      star.names().stream().filter(name -> !isImportOnly(star.source(), name)).forEach(listed::add);
      star.names().forEach(name -> meanings.putIfAbsent(name, names.member(star.source(), name)));
    }
    return definitions;
  }

  private boolean isImportOnly(ModuleScope source, String name) {
    return names.exports().all(source).isEmpty()
        && source.symbol(name).filter(Symbol::isImport).isPresent();
  }

  /** To bring the same thing again is harmless, except for a variable, which may be final. */
  private boolean clashes(Star star, String name, Map<String, Optional<Symbol>> meanings) {
    if (!meanings.containsKey(name)) {
      return false;
    }
    Optional<Symbol> brought = names.member(star.source(), name);
    return !brought.equals(meanings.get(name))
        || brought.filter(one -> one.declaration() instanceof Declaration.OfVariable).isPresent();
  }

  private Optional<Definition> single(Star star, String name) {
    QualifiedName written = star.source().name().member(name);
    return names
        .member(star.source(), name)
        .filter(symbol -> !symbol.isImport() && NameBindings.isDeclarable(name))
        .flatMap(symbol -> place.terms().references().nameOf(symbol, Optional.of(written)))
        .filter(target -> !target.module().equals("__future__"))
        .filter(target -> !target.qualname().isEmpty() || target.module().contains("."))
        .map(target -> Reexports.passOn(name, target, false));
  }
}
