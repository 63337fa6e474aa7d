package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Which functions need the results of which others. It starts from the calls that syntax alone
 * resolves, and learns the rest as types become known. A nested function counts as its outermost.
 */
final class CallGraph {
  private final Codebase codebase;
  private final List<Set<Routine>> callees;
  private int[] heights = new int[0];
  private boolean hasGrown = true;

  CallGraph(Codebase codebase, Overrides overrides) {
    this.codebase = codebase;
    this.callees = WorkQueue.map(codebase.routines(), this::evidentCalleesOf);
    for (Routine routine : codebase.routines()) {
      overrides.overridersOf(routine).forEach(override -> add(routine, override));
    }
  }

  void add(Routine caller, Routine callee) {
    hasGrown |= callees.get(caller.outermost().id()).add(callee.outermost());
  }

  /** Sorts the functions anew, if calls have been added. */
  void sort() {
    if (hasGrown) {
      heights =
          StronglyConnectedComponents.heights(
              callees.stream()
                  .map(own -> own.stream().mapToInt(Routine::id).toArray())
                  .toArray(int[][]::new));
      hasGrown = false;
    }
  }

  /** As of the last sorting. A callee is lower than its caller, unless they are on one cycle. */
  int heightOf(Routine routine) {
    return heights[routine.outermost().id()];
  }

  private Set<Routine> evidentCalleesOf(Routine caller) {
    Set<Routine> found = new HashSet<>();
    if (caller.enclosing().isEmpty()) {
      caller
          .node()
          .walk(node -> calleeOf(node, caller).flatMap(codebase::routineOf).ifPresent(found::add));
    }
    return found;
  }

  private Optional<Symbol> calleeOf(Node node, Routine caller) {
    if (!(node instanceof Expr.Call call)) {
      return Optional.empty();
    } else if (caller.firstArgument() > 0
        && call.func() instanceof Expr.Attribute method
        && method.value() instanceof Expr.Name name
        && name.id().equals(caller.parameters().get(0).name())) {
      return caller.owner().flatMap(owner -> owner.lookUp(method.attr()));
    }
    return codebase.program().names().resolve(caller.module(), call.func());
  }
}
