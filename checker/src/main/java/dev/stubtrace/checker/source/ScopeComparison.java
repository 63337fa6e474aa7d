package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Pairs the definitions of a stub's module or class with those of the source's. */
record ScopeComparison(StubUnderCheck stub, Program sources, PossibleNames possible) {
  /** Names that type checkers supply or do not consult, so that stubs commonly leave them out. */
  private static final Set<String> UNCHECKED_NAMES =
      Set.of(
          "__cmp__",
          "__coerce__",
          "__del__",
          "__dir__",
          "__getattr__",
          "__getinitargs__",
          "__getnewargs__",
          "__getslice__",
          "__setslice__",
          "__delslice__",
          "__getstate__",
          "__setstate__",
          "__hex__",
          "__doc__",
          "__weakref__",
          "__dict__",
          "__module__",
          "__class__",
          "__oct__");

  void compare(Scope declared, Scope actual) {
    findMissing(declared, actual);
    for (Symbol symbol : declared.symbols()) {
      String name = symbol.name().simpleName();
      Optional<Symbol> counterpart = actual.symbol(name);
      if (counterpart.isPresent()) {
        compare(symbol, counterpart.get());
      } else if (isPublic(name) && existsAtRunTime(symbol) && !possible.mayHave(actual, name)) {
        stub.error(
            symbol.declaration().nameSpan(),
            Code.SURPLUS_DEFINITION,
            symbol.name().qualname()
                + " is not in the source; remove it, or start its name with _");
      }
    }
  }

  private void compare(Symbol declared, Symbol actual) {
    Declaration mine = declared.declaration();
    Declaration theirs = actual.declaration();
    if (isDefinedInSeveralWays(actual)) {
      return;
    }
    if (mine instanceof Declaration.OfClass left && theirs instanceof Declaration.OfClass right) {
      compare(left.body(), right.body());
    } else if (mine instanceof Declaration.OfFunction && theirs instanceof Declaration.OfFunction) {
      new FunctionComparison(
              stub, FunctionGroup.of(stub.program(), declared), FunctionGroup.of(sources, actual))
          .compare();
    } else if (mine instanceof Declaration.OfFunction && theirs instanceof Declaration.OfClass) {
      stub.error(
          mine.nameSpan(),
          Code.SOURCE_KIND,
          declared.name().qualname() + " is a class in the source, not a function");
    } else if (mine instanceof Declaration.OfClass
        && theirs instanceof Declaration.OfFunction function
        && function.node().decorators().isEmpty()) {
      stub.error(
          mine.nameSpan(),
          Code.SOURCE_KIND,
          declared.name().qualname() + " is a function in the source, not a class");
    }
  }

  /** Only a run could tell which of a conditional definition, an import or a wrapper wins. */
  private static boolean isDefinedInSeveralWays(Symbol symbol) {
    List<Declaration> declarations =
        symbol.declarations().stream()
            .filter(
                one ->
                    !(one instanceof Declaration.OfVariable variable && variable.method() != null))
            .toList();
    return declarations.size() > 1
        && !declarations.stream()
            .allMatch(
                one ->
                    one instanceof Declaration.OfFunction && isUnconditional(one, symbol.scope()));
  }

  private void findMissing(Scope declared, Scope actual) {
    Span place = declared instanceof ClassScope body ? body.node().nameSpan() : new Span(0, 0);
    Optional<Set<String>> listed =
        actual instanceof ModuleScope module
            ? sources.names().exports().all(module)
            : Optional.empty();
    for (Symbol symbol : actual.symbols()) {
      String name = symbol.name().simpleName();
      boolean isOffered =
          listed
              .map(all -> all.contains(name))
              .orElseGet(() -> isPublic(name) && isInterface(symbol));
      if (isOffered
          && !UNCHECKED_NAMES.contains(name)
          && Identifiers.isName(name)
          && !possible.isDeleted(name)
          && !possible.mayBeConsumed(symbol)
          && !declares(declared, symbol)) {
        int line = actual.module().parsed().source().line(symbol.declaration().nameSpan().start());
        stub.error(
            place,
            Code.MISSING_DEFINITION,
            "%s is missing; the source defines it on line %d"
                .formatted(symbol.name().qualname(), line));
      }
    }
  }

  private boolean isInterface(Symbol symbol) {
    String name = symbol.name().simpleName();
    Declaration declaration = symbol.declaration();
    if (declaration instanceof Declaration.OfVariable variable) {
      boolean isAssigned =
          variable.statement() instanceof Stmt.Assign
              || variable.statement() instanceof Stmt.AnnAssign;
      if (name.startsWith("__")
          || !isAssigned
          || isInitVar(symbol, variable)
          || isTypingHelper(sources, symbol)) {
        return false;
      }
      if (variable.method() != null) {
        return true;
      }
    }
    return !symbol.isImport()
        && symbol.declarations().stream().anyMatch(one -> isUnconditional(one, symbol.scope()));
  }

  private boolean isInitVar(Symbol symbol, Declaration.OfVariable variable) {
    return variable.annotation() instanceof Expr.Subscript wrapped
        && sources
            .declarations()
            .canonicalName(sources.site(symbol.scope()), wrapped.value())
            .equals("dataclasses.InitVar");
  }

  private static boolean isUnconditional(Declaration declaration, Scope scope) {
    List<Stmt> body =
        scope instanceof ClassScope type ? type.node().body() : scope.module().parsed().body();
    return body.stream()
        .filter(
            statement ->
                !(statement instanceof Stmt.If
                    || statement instanceof Stmt.Try
                    || statement instanceof Stmt.For
                    || statement instanceof Stmt.While
                    || statement instanceof Stmt.With
                    || statement instanceof Stmt.Match))
        .anyMatch(statement -> statement.span().contains(declaration.nameSpan()));
  }

  private boolean declares(Scope declared, Symbol actual) {
    String name = actual.name().simpleName();
    if (declared instanceof ClassScope body) {
      ClassInfo info = stub.program().declarations().classInfo(body);
      if (name.equals("__init__") && lacksConstructor(info)) {
        return !(actual.declaration() instanceof Declaration.OfFunction function)
            || function.node().parameters().size() < 2;
      }
      String modern = actual.scope().module().isPython2() ? Python2Names.method(name) : name;
      return info.hasUnknownAncestor()
          || Stream.of(name, modern)
              .anyMatch(
                  one ->
                      info.lookUp(one).isPresent()
                          || stub.program().member(info.selfType(), one).isPresent());
    }
    ModuleScope module = declared.module();
    return module.isOpen()
        || module.symbol(name).isPresent()
        || stub.program().names().member(module, name).isPresent();
  }

  private static boolean lacksConstructor(ClassInfo info) {
    return !info.hasUnknownAncestor()
        && info.dataclass().isEmpty()
        && Stream.of("__init__", "__new__")
            .flatMap(name -> info.lookUp(name).stream())
            .allMatch(found -> found.scope().name().isBuiltin("object"));
  }

  private boolean existsAtRunTime(Symbol symbol) {
    Program program = stub.program();
    Declaration declaration = symbol.declaration();
    if (declaration instanceof Declaration.OfClass type) {
      ClassInfo info = program.declarations().classInfo(type.body());
      return !info.isProtocol()
          && !info.isTypedDict()
          && !isForCheckersOnly(symbol.scope(), type.node().decorators());
    }
    if (declaration instanceof Declaration.OfFunction function) {
      return !function.node().name().equals("__getattr__")
          && !isForCheckersOnly(symbol.scope(), function.node().decorators());
    }
    if (declaration instanceof Declaration.OfImport imported) {
      return imported.isReExport();
    }
    return !symbol.name().simpleName().startsWith("__")
        && !isTypingHelper(program, symbol)
        && !(program.declarations().meaning(symbol) instanceof Meaning.OfAlias);
  }

  private boolean isForCheckersOnly(Scope scope, List<Expr> decorators) {
    Site site = stub.program().site(scope);
    return decorators.stream()
        .anyMatch(
            one ->
                stub.program()
                    .declarations()
                    .canonicalName(site, one)
                    .equals("typing.type_check_only"));
  }

  private static boolean isTypingHelper(Program program, Symbol symbol) {
    return program.declarations().meaning(symbol) instanceof Meaning.OfTypeVariable;
  }

  private static boolean isPublic(String name) {
    return !name.startsWith("_") || (name.startsWith("__") && name.endsWith("__"));
  }
}
