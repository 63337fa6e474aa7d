package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every import must lead somewhere, and every name in {@code __all__} must exist. */
final class ImportRules {
  private final StubUnderCheck stub;
  private final ModuleScope module;
  private final Names names;

  ImportRules(StubUnderCheck stub) {
    this.stub = stub;
    this.module = stub.module();
    this.names = stub.program().names();
  }

  void check() {
    for (Stmt statement : module.statements()) {
      if (statement instanceof Stmt.Import plain) {
        plain.names().forEach(alias -> find(alias.name(), alias.span()));
      } else if (statement instanceof Stmt.ImportFrom from) {
        check(from);
      }
    }
    module.symbol("__all__").ifPresent(this::checkAll);
  }

  private void check(Stmt.ImportFrom from) {
    String source = module.sourceOf(from);
    List<Alias> aliases = from.names().stream().filter(alias -> !alias.name().equals("*")).toList();
    if (source.isEmpty()) {
      aliases.forEach(alias -> find(alias.name(), alias.span()));
      return;
    }
    Optional<ModuleScope> found = find(source, from.span());
    found.ifPresent(origin -> aliases.forEach(alias -> checkName(origin, alias)));
    if (from.level() > 0 && found.filter(this::isSourceElsewhere).isPresent()) {
      stub.warning(
          from.span(),
          Code.UNRESOLVED_IMPORT,
          "%s has no stub here, where pyright looks for it; import it by its full name"
              .formatted(source));
    } else if (source.equals("__future__") && !opensFile(from)) {
      stub.error(
          from.span(), Code.STUB_CONTENT, "an import from __future__ must come first in the file");
    }
  }

  private boolean isSourceElsewhere(ModuleScope origin) {
    Path top = module.file().path().toAbsolutePath();
    int depth = ModuleNames.parts(module.file().packageName()).size();
    for (int i = 0; i < depth && top.getParent() != null; i++) {
      top = top.getParent();
    }
    return origin.file().form() == ModuleFile.Form.SOURCE
        && !origin.file().path().toAbsolutePath().startsWith(top);
  }

  private boolean opensFile(Stmt statement) {
    return module.statements().stream()
        .takeWhile(earlier -> earlier.span().start() < statement.span().start())
        .allMatch(
            earlier ->
                earlier instanceof Stmt.ExprStmt
                    || (earlier instanceof Stmt.ImportFrom from
                        && "__future__".equals(from.module())));
  }

  private void checkName(ModuleScope source, Alias alias) {
    new ReferenceRules(stub)
        .checkMember(source, alias.name(), alias.span(), Code.UNRESOLVED_IMPORT);
    if (isFinalFromStar(alias)) {
      stub.warning(
          alias.span(),
          Code.REDEFINITION,
          alias.name() + " is Final, and a star import brings it already");
    }
    if (leadsBack(source, alias.name())) {
      stub.error(
          alias.span(),
          Code.UNRESOLVED_IMPORT,
          alias.name() + " is imported in a circle, and defined nowhere");
    }
  }

  private boolean isFinalFromStar(Alias alias) {
    String name = alias.boundName();
    return module.starImports().stream()
        .flatMap(source -> names.imported(module, source).stream())
        .filter(source -> names.exports().starNames(source).contains(name))
        .flatMap(source -> names.member(source, name).stream())
        .anyMatch(symbol -> MemberPair.hasQualifier(stub.program(), symbol, SpecialForm.FINAL));
  }

  private boolean leadsBack(ModuleScope source, String name) {
    Set<Symbol> seen = new HashSet<>();
    Optional<Symbol> current = names.member(source, name).filter(Symbol::isImport);
    while (current.isPresent()
        && current.get().declaration() instanceof Declaration.OfImport next) {
      if (!seen.add(current.get())) {
        return true;
      }
      String member = next.member();
      current =
          member == null
              ? Optional.empty()
              : names.module(next.module()).flatMap(from -> from.symbol(member));
    }
    return false;
  }

  private Optional<ModuleScope> find(String name, Span place) {
    Optional<ModuleScope> found = names.imported(module, name);
    if (found.isEmpty()) {
      boolean isStandard = Typeshed.find(name).isPresent();
      stub.error(
          place,
          isStandard ? Code.PYTHON_VERSION : Code.UNRESOLVED_IMPORT,
          isStandard
              ? "Python %s has no module %s; import it under a version check"
                  .formatted(stub.program().target().version(), name)
              : "cannot find module %s; install it or its stubs, or correct the name"
                  .formatted(name));
    }
    return found;
  }

  private void checkAll(Symbol all) {
    if (new ReferenceRules(stub).mayHaveAnything(module)) {
      return;
    }
    for (String name : names.exports().all(module).orElse(Set.of())) {
      if (names.member(module, name).isEmpty() && !name.startsWith("__")) {
        stub.error(
            placeOf(name, all),
            Code.DUNDER_ALL,
            "__all__ lists %s, which is not defined".formatted(name));
      }
    }
  }

  private static Span placeOf(String name, Symbol all) {
    List<Span> places = new ArrayList<>();
    for (Declaration declaration : all.declarations()) {
      if (declaration instanceof Declaration.OfVariable variable) {
        variable
            .statement()
            .walk(
                node -> {
                  if (node instanceof Expr item
                      && Constants.text(item).filter(name::equals).isPresent()) {
                    places.add(item.span());
                  }
                });
      }
    }
    return places.isEmpty() ? all.declaration().nameSpan() : places.get(0);
  }
}
