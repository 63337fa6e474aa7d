package dev.stubtrace.python.binding;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fills one scope with the declarations of its reachable statements. */
final class Binder {
  private final Scope scope;
  private final ModuleScope module;
  private boolean inHandler;

  /** The method whose assignments to {@code self} are being collected. */
  private Stmt.@Nullable FunctionDef method;

  Binder(Scope scope) {
    this.scope = scope;
    this.module = scope.module();
  }

  void bind(List<Stmt> body) {
    block(body);
    if (scope instanceof ClassScope && !module.isStub()) {
      for (Stmt statement : scope.statements()) {
        if (statement instanceof Stmt.FunctionDef function && hasReceiver(function)) {
          method = function;
          block(function.body());
        }
      }
    }
  }

  private static boolean hasReceiver(Stmt.FunctionDef function) {
    return !function.parameters().isEmpty()
        && function.decorators().stream()
            .noneMatch(one -> one instanceof Expr.Name name && name.id().equals("staticmethod"));
  }

  private void block(List<Stmt> body) {
    for (Stmt statement : body) {
      if (method == null) {
        scope.reach(statement);
        definition(statement);
      }
      assignment(statement);
      nested(statement);
    }
  }

  private void definition(Stmt statement) {
    if (statement instanceof Stmt.FunctionDef function) {
      scope.declare(function.name(), new Declaration.OfFunction(function), inHandler);
    } else if (statement instanceof Stmt.ClassDef node) {
      ClassScope body = new ClassScope(scope, node);
      new Binder(body).bind(node.body());
      scope.declare(node.name(), new Declaration.OfClass(node, body), inHandler);
    } else if (statement instanceof Stmt.TypeAlias alias) {
      scope.declare(alias.name().id(), new Declaration.OfTypeAlias(alias), inHandler);
    } else if (statement instanceof Stmt.Import imports) {
      for (Alias alias : imports.names()) {
        String bound =
            alias.asname() == null ? ModuleNames.parts(alias.name()).get(0) : alias.name();
        declareImport(bound, new Declaration.OfImport(statement, alias, bound, null));
      }
    } else if (statement instanceof Stmt.ImportFrom from
        && !from.names().get(0).name().equals("*")) {
      for (Alias alias : from.names()) {
        declareImport(
            alias.name(),
            new Declaration.OfImport(from, alias, module.sourceOf(from), alias.name()));
      }
    }
  }

  private void declareImport(String name, Declaration.OfImport declaration) {
    String asname = declaration.alias().asname();
    scope.declare(asname == null ? name : asname, declaration, inHandler);
  }

  private void assignment(Stmt statement) {
    if (statement instanceof Stmt.Assign assign) {
      Expr annotation = typeComment(assign);
      assign.targets().forEach(target -> variable(assign, target, annotation, assign.value()));
    } else if (statement instanceof Stmt.AnnAssign assign) {
      variable(assign, assign.target(), assign.annotation(), assign.value());
    } else if (statement instanceof Stmt.AugAssign assign && method == null) {
      variable(assign, assign.target(), null, null);
    } else if (statement instanceof Stmt.For loop) {
      variable(loop, loop.target(), null, null);
    } else if (statement instanceof Stmt.With with) {
      with.items().forEach(item -> variable(with, item.optionalVars(), null, null));
    }
  }

  private @Nullable Expr typeComment(Stmt.Assign assign) {
    ParsedFile file = module.parsed();
    try {
      return file.typeComments()
          .ofAssignment(assign)
          .map(comment -> Parser.parseExpression(file.source(), comment.span()))
          .orElse(null);
    } catch (SyntaxException e) {
      // Prose that happens to start with "type:".
      return null;
    }
  }

  private void variable(
      Stmt statement, @Nullable Expr target, @Nullable Expr annotation, @Nullable Expr value) {
    if (target instanceof Expr.Starred starred) {
      variable(statement, starred.value(), null, null);
    } else if (target != null) {
      Constants.items(target)
          .ifPresent(items -> items.forEach(item -> variable(statement, item, null, null)));
      Declaration declaration =
          new Declaration.OfVariable(statement, target, annotation, value, method);
      assignedName(target).ifPresent(name -> scope.declare(name, declaration, inHandler));
    }
  }

  private Optional<String> assignedName(Expr target) {
    if (method == null) {
      return target instanceof Expr.Name name ? Optional.of(name.id()) : Optional.empty();
    }
    return target instanceof Expr.Attribute attribute
            && attribute.value() instanceof Expr.Name receiver
            && receiver.id().equals(method.parameters().get(0).name())
        ? Optional.of(attribute.attr())
        : Optional.empty();
  }

  private void nested(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      Optional<Boolean> taken = module.conditions().decide(branch.test());
      block(taken.orElse(true) ? branch.body() : List.of());
      block(taken.orElse(false) ? List.of() : branch.orelse());
    } else if (statement instanceof Stmt.Try attempt) {
      block(attempt.body());
      boolean outer = inHandler;
      inHandler = true;
      attempt.handlers().forEach(handler -> block(handler.body()));
      inHandler = outer;
      block(attempt.orelse());
      block(attempt.finalbody());
    } else if (statement instanceof Stmt.Match match) {
      match.cases().forEach(one -> block(one.body()));
    } else if (statement instanceof Stmt.For
        || statement instanceof Stmt.While
        || statement instanceof Stmt.With) {
      List<Node> parts = statement.children();
      block(parts.stream().filter(Stmt.class::isInstance).map(Stmt.class::cast).toList());
    }
  }
}
