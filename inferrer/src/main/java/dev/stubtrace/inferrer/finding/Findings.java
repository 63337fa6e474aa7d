package dev.stubtrace.inferrer.finding;

import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that was inferred for a set of modules.
 *
 * <p>The name of an inferred type variable is a hint without an underscore ({@code T}, {@code
 * WidgetT}, {@code P}). Its scope is the dotted name of its function or class.
 */
public final class Findings {
  private final IdentityHashMap<Node, FunctionFinding> functions;
  private final Map<QualifiedName, VariableFinding> variables;
  private final Map<QualifiedName, ClassFinding> classes;

  public Findings(
      IdentityHashMap<Node, FunctionFinding> functions,
      Map<QualifiedName, VariableFinding> variables,
      Map<QualifiedName, ClassFinding> classes) {
    this.functions = new IdentityHashMap<>(functions);
    this.variables = Map.copyOf(variables);
    this.classes = Map.copyOf(classes);
  }

  /** Takes the very {@code def} or lambda that the program model holds. */
  public Optional<FunctionFinding> function(Node definition) {
    return Optional.ofNullable(functions.get(definition));
  }

  /** A module's variable, or a class's attribute or field as {@code owner.member(name)}. */
  public Optional<VariableFinding> variable(QualifiedName name) {
    return Optional.ofNullable(variables.get(name));
  }

  public Optional<ClassFinding> generics(QualifiedName className) {
    return Optional.ofNullable(classes.get(className));
  }
}
