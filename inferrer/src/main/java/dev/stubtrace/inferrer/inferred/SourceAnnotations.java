package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The types that can be written into the sources. A function is found by its very {@code def}. */
public final class SourceAnnotations {
  /** A local variable, and the statement that first assigns it. */
  public record Local(Stmt.Assign first, String name, Type type) {}

  /**
   * An annotation that would not fit the code.
   *
   * @param slot a parameter's name, {@code return}, or nothing for a variable
   */
  public record LeftOut(QualifiedName definition, String slot, String reason) {}

  private final IdentityHashMap<Node, InferredFunction> functions;
  private final Map<QualifiedName, InferredVariable> variables;
  private final IdentityHashMap<Node, List<Local>> locals;
  private final Map<QualifiedName, List<LeftOut>> leftOut;

  public SourceAnnotations(
      IdentityHashMap<Node, InferredFunction> functions,
      Map<QualifiedName, InferredVariable> variables,
      IdentityHashMap<Node, List<Local>> locals,
      List<LeftOut> leftOut) {
    this.functions = functions;
    this.variables = variables;
    this.locals = locals;
    this.leftOut = leftOut.stream().collect(Collectors.groupingBy(LeftOut::definition));
  }

  public Optional<InferredFunction> function(Node definition) {
    return Optional.ofNullable(functions.get(definition));
  }

  public Optional<Inferred> variable(QualifiedName name) {
    return Optional.ofNullable(variables.get(name)).map(InferredVariable::inferred);
  }

  /** Whether other code than its declaration assigns to a variable. */
  public boolean isRebound(QualifiedName name) {
    InferredVariable found = variables.get(name);
    return found != null && found.isRebound();
  }

  public List<Local> localsOf(Node definition) {
    return locals.getOrDefault(definition, List.of());
  }

  public List<LeftOut> leftOutOf(QualifiedName definition) {
    return leftOut.getOrDefault(definition, List.of());
  }
}
