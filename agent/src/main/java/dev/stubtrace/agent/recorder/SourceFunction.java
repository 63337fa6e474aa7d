package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.TracedFile;
import java.util.List;

/** A function or lambda of a source file, with what is needed to record its calls. */
final class SourceFunction {
  private final FunctionRef ref;
  private final List<String> parameters;
  private final ReturnLines returns;
  private final long seed;
  private final boolean isTestCase;
  private volatile boolean wanted;

  SourceFunction(TracedScope.Member member, OutlinedFunction outlined, SourceFile text) {
    TracedFile file = member.file();
    ref = new FunctionRef(file.path(), outlined.qualname(), outlined.fingerprint());
    parameters = parametersOf(outlined.node()).stream().map(ParameterNode::name).toList();
    returns = new ReturnLines(outlined, text);
    seed = ref.hashCode();
    wanted = member.isTraced();
    isTestCase =
        outlined.node() instanceof Stmt.FunctionDef function
            && function.name().startsWith("test")
            && file.origin() != Origin.TRACED;
  }

  private static List<ParameterNode> parametersOf(Node node) {
    return node instanceof Stmt.FunctionDef function
        ? function.parameters()
        : ((Expr.Lambda) node).parameters();
  }

  FunctionRef ref() {
    return ref;
  }

  /** In source order, which in Python 2 is also the order of a frame's first variables. */
  List<String> parameters() {
    return parameters;
  }

  ReturnLines returns() {
    return returns;
  }

  /** Where the glances at this function start. */
  long seed() {
    return seed;
  }

  boolean isTestCase() {
    return isTestCase;
  }

  /** Whether its calls are recorded. A test's function waits until traced code gets hold of it. */
  boolean isWanted() {
    return wanted;
  }

  void want() {
    wanted = true;
  }
}
