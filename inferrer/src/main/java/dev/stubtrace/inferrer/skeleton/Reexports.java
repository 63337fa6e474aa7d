package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the imports that a module offers to others from those that it only uses. */
final class Reexports {
  private final Namespace place;
  private final ModuleScope module;
  private final Optional<Set<String>> listed;
  private final Set<String> used = new HashSet<>();

  Reexports(Namespace place) {
    this.place = place;
    this.module = place.module();
    this.listed = place.program().names().exports().all(module).or(this::listedInRun);
    if (listed.isEmpty()) {
      module.parsed().walk(this::noteUse);
      module.parsed().comments().stream()
          .filter(comment -> comment.text().contains("type:"))
          .forEach(comment -> noteWords(comment.text()));
    }
  }

  /** The module's {@code __all__}, where the source or a run tells it. */
  Optional<List<String>> all() {
    return listed.map(names -> names.stream().filter(Identifiers::isName).toList());
  }

  /** Nothing for an import that the module keeps to itself. */
  List<Definition> of(Symbol symbol, Declaration.OfImport from) {
    String name = symbol.name().qualname();
    boolean isListed = listed.orElse(Set.of()).contains(name);
    if (!isListed && !isOffered(name, from)) {
      return List.of();
    }
    Symbol followed = place.program().names().follow(symbol);
    QualifiedName target =
        place
            .terms()
            .references()
            .nameOf(followed, NameReferences.asWritten(from))
            .filter(found -> !found.equals(symbol.name()) && !found.module().equals("__future__"))
            .filter(found -> !followed.isImport() || module.isPython2())
            .orElse(null);
    if (target == null) {
      return isListed || !followed.isImport() || isFromOwnPackage(from)
          ? List.of(place.undeclared(symbol.name()))
          : List.of();
    }
    return List.of(passOn(name, target, isListed));
  }

  /** Only {@code __all__} lets a stub offer an import under another name. */
  static Definition passOn(String name, QualifiedName target, boolean isListed) {
    boolean isRenamed = !("." + target).endsWith("." + name);
    return (isRenamed && !isListed) || target.qualname().contains(".")
        ? Definition.Assignment.plain(name, new Term.Reference(target))
        : new Definition.Reexport(name, target);
  }

  private boolean isOffered(String name, Declaration.OfImport from) {
    if (from.isReExport()) {
      return true;
    } else if (Definition.isPrivate(name)) {
      return false;
    } else if (module.file().isPackage()
        && isFromOwnPackage(from)
        && (from.member() != null || !ModuleNames.isWithin(from.module(), name))) {
      return true;
    }
    boolean isForTypes =
        Set.of("__future__", "typing", "typing_extensions").contains(from.module());
    // From another package it is a leftover, unless the module is there to pass it on to others.
    boolean isWanted =
        isFromOwnPackage(from) || place.inferredTypes().isImported(module.name().member(name));
    return listed.isEmpty()
        && from.member() != null
        && !isForTypes
        && !used.contains(name)
        && isWanted;
  }

  private boolean isFromOwnPackage(Declaration.OfImport from) {
    String root = ModuleNames.parts(module.file().name()).get(0);
    return place.program().names().imported(module, from.module()).stream()
        .anyMatch(source -> ModuleNames.isWithin(source.file().name(), root));
  }

  private void noteUse(Node node) {
    if (node instanceof Expr.Name name && name.ctx() == Expr.Context.LOAD) {
      used.add(name.id());
    } else if (node instanceof ParameterNode parameter) {
      noteQuoted(parameter.annotation());
    } else if (node instanceof Stmt.FunctionDef function) {
      noteQuoted(function.returns());
    } else if (node instanceof Stmt.AnnAssign variable) {
      noteQuoted(variable.annotation());
    }
  }

  private void noteQuoted(@Nullable Expr annotation) {
    if (annotation != null) {
      noteWords(module.parsed().text(annotation.span()));
    }
  }

  private void noteWords(String text) {
    used.addAll(List.of(text.split("(?U)\\W+")));
  }

  /** Without the names that have left the source since. */
  private Optional<Set<String>> listedInRun() {
    return place
        .recorded()
        .exports()
        .filter(
            unused ->
                module.symbol("__all__").isPresent() || place.dynamicBindings().mayBind("__all__"))
        .map(names -> new LinkedHashSet<>(names.stream().filter(this::stillExists).toList()));
  }

  private boolean stillExists(String name) {
    return place.program().names().member(module, name).isPresent()
        || place.recorded().servedNames().contains(name)
        || (!place.held(name).isEmpty() && place.dynamicBindings().mayBind(name));
  }
}
