package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks modules for the places where a definition meets something that reads annotations. */
final class ReaderSearch {
  private static final List<String> CALLED_THROUGH_THE_CLASS =
      List.of("__init__", "__new__", "__call__");

  private final Program program;
  private final ValueOrigins origins;
  private final Readers readers;
  private final ReadDefinitions found;
  private final ClassSearch classes;

  ReaderSearch(Program program, Collection<String> harmlessDecorators, ReadDefinitions found) {
    this.program = program;
    this.origins = new ValueOrigins(program.names());
    this.readers = new Readers(program.names(), origins, harmlessDecorators);
    this.found = found;
    this.classes = new ClassSearch(program, origins, readers, found);
  }

  void module(ModuleScope module) {
    module.parsed().body().forEach(statement -> visit(statement, module, null));
  }

  /** {@code function} is the outermost one around the node. */
  private void visit(Node node, Scope scope, Stmt.@Nullable FunctionDef function) {
    Scope inner = scope;
    Stmt.FunctionDef around = function;
    if (node instanceof Stmt.FunctionDef definition) {
      function(definition, scope);
      inner = scope.module();
      around = function == null ? definition : function;
    } else if (node instanceof Stmt.ClassDef definition) {
      Optional<ClassScope> body = DefiningStatements.bodyOf(scope, definition);
      classes.search(definition, scope, body);
      inner = body.isPresent() ? body.get() : scope;
    } else if (node instanceof Expr.Call call) {
      call(call, scope, function);
      listedArguments(call.args(), scope);
    } else if (node instanceof Expr.Attribute table && table.attr().equals("__dict__")) {
      listed(table.value(), scope);
    } else if (node instanceof Expr.Attribute read && read.attr().equals("__annotations__")) {
      handed(read.value(), scope, "its __annotations__ are read", /* isResult= */ false);
    } else if (node instanceof Expr.Subscript annotated
        && annotated.slice() instanceof Expr.Tuple parts) {
      for (Expr part : parts.elts()) {
        if (part instanceof Expr.Call marker && isMarker(marker, scope)) {
          marked(parts.elts().get(0), marker, scope);
        }
      }
    }
    for (Node child : node.children()) {
      visit(child, inner, around);
    }
  }

  /** Whoever is given a module may list its names, unless told which one, as getattr is. */
  private void listedArguments(List<Expr> arguments, Scope scope) {
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      boolean isMemberNamed =
          i + 1 < arguments.size() && Constants.text(arguments.get(i + 1)).isPresent();
      if ((argument instanceof Expr.Name || argument instanceof Expr.Attribute) && !isMemberNamed) {
        listed(argument, scope);
      }
    }
  }

  private void listed(Expr value, Scope scope) {
    program
        .names()
        .resolve(scope, value)
        .map(Symbol::name)
        .filter(name -> name.qualname().isEmpty())
        .ifPresent(name -> found.noteListed(name.module()));
  }

  private void function(Stmt.FunctionDef node, Scope scope) {
    String reason = null;
    for (Expr decorator : node.decorators()) {
      if (reason != null) {
        handed(decorator, scope, reason, /* isResult= */ true);
      } else if (readers.mayRead(scope, decorator)) {
        reason =
            "@" + Readers.label(decorator) + readers.verb(scope, decorator) + " its annotations";
        found.keepSignature(node, reason);
      }
    }
    for (ParameterNode parameter : node.parameters()) {
      if (parameter.defaultValue() instanceof Expr.Call marker && isMarker(marker, scope)) {
        found.keepSignature(
            node,
            "its default " + Readers.label(marker) + "(...) shows that its annotations are read");
        marked(parameter.annotation(), marker, scope);
      }
    }
  }

  /** Whether a call tells a library what to do with an annotation, as {@code Query(10)} does. */
  private boolean isMarker(Expr.Call call, Scope scope) {
    return origins.of(scope, call) instanceof ValueOrigin.Foreign && readers.reads(scope, call);
  }

  /** A marker without arguments, such as {@code Depends()}, stands for the annotated class. */
  private void marked(@Nullable Expr type, Expr.Call marker, Scope scope) {
    if (type != null && marker.args().isEmpty()) {
      handed(
          type,
          scope,
          Readers.label(marker) + "() builds its class, and reads its annotations",
          /* isResult= */ false);
    }
  }

  private void call(Expr.Call call, Scope scope, Stmt.@Nullable FunctionDef function) {
    List<Expr> arguments = new ArrayList<>(call.args());
    call.keywords().forEach(keyword -> arguments.add(keyword.value()));
    arguments.removeIf(
        one ->
            !(one instanceof Expr.Name
                || one instanceof Expr.Attribute
                || one instanceof Expr.Call));
    boolean isDecoratorByHand = call.func() instanceof Expr.Call;
    if (arguments.isEmpty()
        || !(isDecoratorByHand
            ? readers.mayRead(scope, call.func())
            : readers.reads(scope, call.func()))) {
      return;
    }
    String reason =
        "it is passed to "
            + Readers.label(call)
            + "(...), which"
            + readers.verb(scope, call.func())
            + " its annotations";
    for (Expr argument : arguments) {
      handed(argument, scope, reason, origins.isResult(scope, argument));
      if (argument instanceof Expr.Attribute method
          && program.names().resolve(scope, method).isEmpty()) {
        found.keepMethodsNamed(method.attr(), reason);
      } else if (argument instanceof Expr.Name name && function != null) {
        keepNested(function, name.id()::equals, reason);
      }
    }
  }

  /** With {@code isResult}, the reader gets what the definition returns, such as a closure. */
  private void handed(Expr value, Scope scope, String reason, boolean isResult) {
    if (!(origins.of(scope, value) instanceof ValueOrigin.Own own)) {
      return;
    }
    for (Declaration declaration : own.symbol().declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        keepNested(function.node(), name -> true, reason);
        if (!isResult) {
          found.keepSignature(function.node(), reason);
          function
              .node()
              .decorators()
              .forEach(
                  wrapper -> handed(wrapper, own.symbol().scope(), reason, /* isResult= */ true));
        }
      } else if (declaration instanceof Declaration.OfClass type) {
        handedClass(program.declarations().classInfo(type.body()), reason, isResult);
      }
    }
  }

  private void handedClass(ClassInfo type, String reason, boolean isInstance) {
    if (!isInstance) {
      classes.handed(type, reason);
    }
    for (String name : isInstance ? List.of("__call__") : CALLED_THROUGH_THE_CLASS) {
      type.lookUp(name)
          .ifPresent(
              method -> {
                if (method.declaration() instanceof Declaration.OfFunction function) {
                  found.keepSignature(function.node(), reason);
                }
              });
    }
  }

  private void keepNested(Stmt.FunctionDef outer, Predicate<String> isMeant, String reason) {
    outer
        .body()
        .forEach(
            statement ->
                statement.walk(
                    node -> {
                      if (node instanceof Stmt.FunctionDef nested && isMeant.test(nested.name())) {
                        found.keepSignature(nested, reason);
                      }
                    }));
  }
}
