package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which functions are registered with which {@code singledispatch} function or method. */
final class SingleDispatch {
  private static final Set<String> DECORATORS =
      Set.of("functools.singledispatch", "functools.singledispatchmethod");

  private final Codebase codebase;
  private final Map<Routine, List<Routine>> implementations = new HashMap<>();

  SingleDispatch(Codebase codebase) {
    this.codebase = codebase;
    for (Routine routine : codebase.routines()) {
      if (routine.enclosing().isEmpty() && routine.node() instanceof Stmt.FunctionDef function) {
        for (Expr one : function.decorators()) {
          register(routine.scope(), one instanceof Expr.Call call ? call.func() : one, routine);
        }
      }
    }
    for (Scope scope : codebase.scopes()) {
      for (Stmt statement : scope.statements()) {
        if (statement instanceof Stmt.ExprStmt line
            && line.value() instanceof Expr.Call call
            && call.args().size() == 2
            && isRegistration(call.func())) {
          resolve(scope, call.args().get(1))
              .ifPresent(routine -> register(scope, call.func(), routine));
        }
      }
    }
  }

  List<Routine> implementationsOf(Routine generic) {
    return implementations.getOrDefault(generic, List.of());
  }

  private static boolean isRegistration(Expr callee) {
    return callee instanceof Expr.Attribute method && method.attr().equals("register");
  }

  private void register(Scope scope, Expr callee, Routine implementation) {
    if (isRegistration(callee)) {
      resolve(scope, ((Expr.Attribute) callee).value())
          .filter(this::isGeneric)
          .map(generic -> implementations.computeIfAbsent(generic, key -> new ArrayList<>()))
          .ifPresent(registered -> registered.add(implementation));
    }
  }

  private Optional<Routine> resolve(Scope scope, Expr name) {
    return codebase.program().site(scope).resolve(name).flatMap(codebase::routineOf);
  }

  private boolean isGeneric(Routine routine) {
    Program program = codebase.program();
    return routine.header().wrappers().stream()
        .map(one -> program.declarations().canonicalName(program.site(routine.scope()), one))
        .anyMatch(DECORATORS::contains);
  }
}
