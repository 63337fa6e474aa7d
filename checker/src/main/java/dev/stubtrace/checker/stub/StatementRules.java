package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;

/** A stub holds declarations, and conditions that a type checker can decide. */
final class StatementRules {
  private final StubScope place;

  StatementRules(StubScope place) {
    this.place = place;
  }

  void check() {
    for (Stmt statement : place.scope().statements()) {
      if (statement instanceof Stmt.If branch) {
        checkCondition(branch.test());
      } else if (statement instanceof Stmt.FunctionDef function) {
        function.body().stream()
            .filter(line -> !isFiller(line))
            .findFirst()
            .ifPresent(
                line ->
                    place.error(
                        line.span(),
                        Code.STUB_CONTENT,
                        "a function in a stub has no code; write ... as its body"));
      } else if (!isFiller(statement) && !isDeclaration(statement)) {
        place.error(
            new Span(statement.span().start(), statement.span().start()),
            Code.STUB_CONTENT,
            "a stub holds declarations, not code; remove this statement");
      }
    }
  }

  private void checkCondition(Expr test) {
    place.checkNames(test);
    if (place.scope().module().conditions().decide(test).isPresent()) {
      return;
    }
    String text = Unparser.unparse(test);
    boolean isMalformed = text.contains("sys.version") || text.contains("sys.platform");
    place
        .stub()
        .report(
            test.span(),
            isMalformed ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
            Code.CONDITION,
            "type checkers cannot decide this condition; compare sys.version_info with a tuple of numbers, or sys.platform with a string");
  }

  private static boolean isFiller(Stmt statement) {
    return statement instanceof Stmt.Pass
        || (statement instanceof Stmt.ExprStmt line
            && (Constants.isEllipsis(line.value()) || Constants.text(line.value()).isPresent()));
  }

  private static boolean isDeclaration(Stmt statement) {
    if (statement instanceof Stmt.AugAssign assign) {
      return isAll(assign.target());
    } else if (statement instanceof Stmt.ExprStmt line) {
      return line.value() instanceof Expr.Call call
          && call.func() instanceof Expr.Attribute method
          && isAll(method.value());
    } else if (statement instanceof Stmt.AnnAssign assign) {
      return assign.target() instanceof Expr.Name;
    }
    return statement instanceof Stmt.ClassDef
        || statement instanceof Stmt.Assign
        || statement instanceof Stmt.TypeAlias
        || statement instanceof Stmt.Import
        || statement instanceof Stmt.ImportFrom;
  }

  private static boolean isAll(Expr expression) {
    return expression instanceof Expr.Name name && name.id().equals("__all__");
  }
}
