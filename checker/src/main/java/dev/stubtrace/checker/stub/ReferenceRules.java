package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every name that a stub uses must be defined, and offered by the module that it comes from. */
final class ReferenceRules {
  /** Python gives these to every module or class body. */
  private static final Set<String> IMPLICIT =
      Set.of(
          "__name__",
          "__file__",
          "__doc__",
          "__path__",
          "__package__",
          "__spec__",
          "__loader__",
          "__module__",
          "__qualname__",
          "__debug__");

  private final StubUnderCheck stub;
  private final Names names;

  ReferenceRules(StubUnderCheck stub) {
    this.stub = stub;
    this.names = stub.program().names();
  }

  void checkAll(Site site, Node value) {
    if (value instanceof Expr.Name name) {
      check(site, name);
    } else if (value instanceof Expr.Attribute attribute && isDotted(attribute)) {
      check(site, attribute);
    } else if (!bindsNames(value)) {
      value.children().forEach(child -> checkAll(site, child));
    }
  }

  void check(Site site, Expr reference) {
    if (reference instanceof Expr.Attribute attribute) {
      check(site, attribute.value());
      checkAttribute(site, attribute);
    } else if (reference instanceof Expr.Name name && !isDefined(site, name)) {
      stub.error(
          site.placeOf(name),
          Code.UNDEFINED_NAME,
          name.id() + " is not defined; import or define it");
    }
  }

  /** Checks a name that is taken from another module, by an import or after a dot. */
  void checkMember(ModuleScope module, String name, Span place, Code ifMissing) {
    Optional<Symbol> found = names.member(module, name);
    if (found.isEmpty()) {
      if (!mayHaveAnything(module) && !IMPLICIT.contains(name)) {
        reportMissing(module, name, place, ifMissing);
      }
    } else if (isHidden(module, name, found.get())) {
      stub.error(
          place,
          Code.NOT_EXPORTED,
          "module %s imports %s but does not export it; take it from where it is defined"
              .formatted(module, name));
    }
  }

  /** Whether it is open, or takes every name from a module whose names are not known. */
  boolean mayHaveAnything(ModuleScope module) {
    return module.isOpen() || hasUnknownStar(module);
  }

  private boolean hasUnknownStar(ModuleScope module) {
    return module.starImports().stream()
        .anyMatch(
            source ->
                names
                    .imported(module, source)
                    .map(
                        from ->
                            from.failure().isPresent()
                                || !from.file().hasText()
                                || (!from.isStub()
                                    && from.symbol("__all__").isPresent()
                                    && names.exports().all(from).isEmpty()))
                    .orElse(true));
  }

  private boolean isDefined(Site site, Expr.Name name) {
    return site.bracketedParameter(name.id()).isPresent()
        || site.resolve(name).isPresent()
        || IMPLICIT.contains(name.id())
        || hasUnknownStar(stub.module());
  }

  private boolean isHidden(ModuleScope module, String name, Symbol found) {
    boolean isSubmodule =
        found.name().toString().equals(module + "." + name) && found.asModule().isPresent();
    return !isSubmodule
        && !module.equals(stub.module())
        && !module.isOpen()
        && module.symbol(name).filter(own -> !names.exports().isVisible(own)).isPresent()
        && module.starImports().stream()
            .flatMap(source -> names.imported(module, source).stream())
            .noneMatch(from -> names.exports().starNames(from).contains(name));
  }

  private void checkAttribute(Site site, Expr.Attribute attribute) {
    Span place = site.placeOf(attribute);
    Meaning owner = site.meaning(attribute.value());
    if (owner instanceof Meaning.OfModule module) {
      checkMember(module.module(), attribute.attr(), place, Code.UNDEFINED_NAME);
      checkImported(module.module(), attribute.attr(), place);
    } else if (owner instanceof Meaning.OfClass type
        && site.resolve(attribute).isEmpty()
        && stub.program()
            .member(Types.classObject(Types.instance(type.info().name())), attribute.attr())
            .isEmpty()) {
      stub.error(
          place,
          Code.UNDEFINED_NAME,
          "class %s has no %s".formatted(type.info().name().qualname(), attribute.attr()));
    }
  }

  /** A submodule is an attribute of its package only once something has imported it. */
  private void checkImported(ModuleScope parent, String name, Span place) {
    String submodule = parent + "." + name;
    if (names
            .member(parent, name)
            .flatMap(Symbol::asModule)
            .filter(found -> found.toString().equals(submodule))
            .isPresent()
        && !parent.isOpen()
        && parent.symbol(name).isEmpty()
        && parent.starImports().isEmpty()
        && !imports(stub.module(), submodule)
        && !imports(parent, submodule)) {
      stub.error(
          place,
          Code.UNDEFINED_NAME,
          "%s is not imported; add 'import %s'".formatted(submodule, submodule));
    }
  }

  private static boolean imports(ModuleScope importer, String module) {
    for (Stmt statement : importer.statements()) {
      if ((statement instanceof Stmt.Import plain
              && plain.names().stream()
                  .anyMatch(alias -> ModuleNames.isWithin(alias.name(), module)))
          || (statement instanceof Stmt.ImportFrom from
              && ModuleNames.isWithin(importer.sourceOf(from), module))) {
        return true;
      }
    }
    return false;
  }

  private void reportMissing(ModuleScope module, String name, Span place, Code code) {
    Target target = stub.program().target();
    if (module.file().origin() == ModuleFile.Origin.TYPESHED && declaresAnywhere(module, name)) {
      stub.error(
          place,
          Code.PYTHON_VERSION,
          "Python %s on %s has no %s.%s; use it under a version or platform check"
              .formatted(target.version(), target.platform(), module, name));
    } else {
      stub.error(place, code, "module %s has no %s".formatted(module, name));
    }
  }

  /** Whether any branch of the module declares the name, reachable or not. */
  private static boolean declaresAnywhere(ModuleScope module, String name) {
    List<String> declared = new ArrayList<>();
    module
        .parsed()
        .walk(
            node -> {
              if (node instanceof Stmt.FunctionDef function) {
                declared.add(function.name());
              } else if (node instanceof Stmt.ClassDef type) {
                declared.add(type.name());
              } else if (node instanceof Expr.Name variable) {
                declared.add(variable.id());
              } else if (node instanceof Alias imported) {
                declared.add(imported.name());
              }
            });
    return declared.contains(name);
  }

  private static boolean isDotted(Expr expression) {
    return expression instanceof Expr.Attribute attribute
        ? isDotted(attribute.value())
        : expression instanceof Expr.Name;
  }

  private static boolean bindsNames(Node node) {
    return node instanceof Expr.Lambda
        || node.children().stream().anyMatch(Comprehension.class::isInstance);
  }
}
