package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions that the syntax of a function's body answers alone. */
public final class Bodies {
  private static final Set<String> TYPE_ERRORS = Set.of("TypeError", "AttributeError", "Exception");

  private Bodies() {}

  /** Whether the body is there to be overridden, so that it says nothing about the result. */
  static boolean isPlaceholder(Routine routine) {
    if (!(routine.node() instanceof Stmt.FunctionDef function)) {
      return false;
    }
    List<Stmt> work = function.body().stream().filter(FunctionBodies::doesWork).toList();
    if (work.isEmpty()) {
      // An empty __getattr__ only tells a checker that there are more attributes.
      return routine.header().has(Decorator.ABSTRACT)
          || routine.name().equals("__getattr__")
          || routine.owner().filter(ClassInfo::isProtocol).isPresent();
    }
    return routine.outlined().returns().isEmpty()
        && work.get(work.size() - 1) instanceof Stmt.Raise raise
        && (routine.header().has(Decorator.ABSTRACT)
            || isNotImplemented(raise.exc())
            || isUnfilledHook(routine));
  }

  /**
   * A method that takes arguments, ignores them and raises has them for the sake of its overrides.
   */
  private static boolean isUnfilledHook(Routine routine) {
    return routine.owner().isPresent()
        && !routine.isSpecialMethod()
        && !routine.argumentPositions().isEmpty()
        && routine.argumentPositions().stream().noneMatch(routine::touches);
  }

  /**
   * Whether the body ends in a loop that goes on until it can return, as one that retries does. A
   * search, which returns under an {@code if} alone, may well find nothing.
   */
  public static boolean endsInLoopThatReturns(Routine routine) {
    List<? extends Node> body = FunctionBodies.bodyOf(routine.node());
    Node last = body.get(body.size() - 1);
    return last instanceof Stmt.For
        && !FunctionBodies.own(last, Stmt.Return.class).isEmpty()
        && FunctionBodies.own(last, Stmt.If.class).stream()
            .noneMatch(
                test ->
                    test.orelse().isEmpty()
                        && !FunctionBodies.own(test, Stmt.Return.class).isEmpty());
  }

  /** Whether it calls anything of its own name. */
  public static boolean mayCallItself(Routine routine) {
    return FunctionBodies.own(routine.node(), Expr.Call.class).stream()
        .map(Expr.Call::func)
        .anyMatch(
            callee ->
                callee instanceof Expr.Attribute method
                    ? method.attr().equals(routine.name())
                    : callee instanceof Expr.Name name && name.id().equals(routine.name()));
  }

  private static boolean isNotImplemented(@Nullable Expr exception) {
    Expr raised = exception instanceof Expr.Call call ? call.func() : exception;
    return raised instanceof Expr.Name name && name.id().startsWith("NotImplemented");
  }

  /** Where the body reads a parameter, up to the assignment that gives the name another value. */
  public static List<Expr.Name> readsOfArgument(Routine routine, int position) {
    String name = routine.parameters().get(position).name();
    Predicate<Expr> isName = one -> one instanceof Expr.Name used && used.id().equals(name);
    List<Stmt.Assign> rebindings =
        FunctionBodies.own(routine.node(), Stmt.Assign.class).stream()
            .filter(assignment -> assignment.targets().stream().anyMatch(isName))
            .toList();
    // A fallback, as in `if x is None: x = 0`, leaves the argument in place on the other path.
    int end =
        rebindings.stream()
            .filter(one -> FunctionBodies.own(one, Expr.class).stream().filter(isName).count() > 1)
            .mapToInt(assignment -> assignment.span().end())
            .min()
            .orElse(Integer.MAX_VALUE);
    return FunctionBodies.own(routine.node(), Expr.Name.class).stream()
        .filter(one -> isName.test(one) && one.span().start() < end)
        .filter(one -> rebindings.stream().noneMatch(line -> line.targets().contains(one)))
        .toList();
  }

  /** Whether a generator handles what is thrown into it, and so needs more than an iterator has. */
  public static boolean catchesAtYield(Routine routine) {
    return FunctionBodies.own(routine.node(), Stmt.Try.class).stream()
        .filter(attempt -> !attempt.handlers().isEmpty())
        .anyMatch(attempt -> attempt.body().stream().allMatch(Bodies::onlyYields));
  }

  /** A call or a subscript in the block may raise, and then the handler is not for the yield. */
  private static boolean onlyYields(Stmt statement) {
    return FunctionBodies.yields(statement)
        && FunctionBodies.own(statement, Expr.class).stream()
            .noneMatch(part -> part instanceof Expr.Call || part instanceof Expr.Subscript);
  }

  /**
   * Whether a {@code try} recovers from a value of the wrong type, and does not just raise anew.
   */
  public static boolean catchesTypeErrors(Stmt.Try attempt) {
    return attempt.handlers().stream()
        .filter(handler -> !(handler.body().get(handler.body().size() - 1) instanceof Stmt.Raise))
        .anyMatch(handler -> namesTypeError(handler.type()));
  }

  private static boolean namesTypeError(@Nullable Expr caught) {
    return caught == null
        || Constants.items(caught).orElse(List.of(caught)).stream()
            .anyMatch(one -> one instanceof Expr.Name name && TYPE_ERRORS.contains(name.id()));
  }
}
