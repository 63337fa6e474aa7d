package dev.stubtrace.inferrer.finding;

import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Everything that was inferred for a set of modules.
 *
 * <p>The name of an inferred type variable is a hint without an underscore ({@code T}, {@code
 * WidgetT}, {@code P}). Its scope is the dotted name of its function or class.
 */
public final class Findings {
  private final IdentityHashMap<Node, FunctionFinding> functions;
  private final Map<QualifiedName, VariableFinding> variables;
  private final Map<QualifiedName, DescriptorFinding> descriptors;
  private final Map<QualifiedName, ClassFinding> classes;
  private final Map<QualifiedName, Set<Limit>> limits;
  private final Set<Limit> sharedLimits;
  private final Set<QualifiedName> imported;
  private final List<DocstringConflict> conflicts;

  public Findings(
      IdentityHashMap<Node, FunctionFinding> functions,
      Map<QualifiedName, VariableFinding> variables,
      Map<QualifiedName, DescriptorFinding> descriptors,
      Map<QualifiedName, ClassFinding> classes,
      Map<QualifiedName, Set<Limit>> limits,
      Set<Limit> sharedLimits,
      Set<QualifiedName> imported,
      List<DocstringConflict> conflicts) {
    this.conflicts = List.copyOf(conflicts);
    this.imported = Set.copyOf(imported);
    this.functions = new IdentityHashMap<>(functions);
    this.variables = Map.copyOf(variables);
    this.descriptors = Map.copyOf(descriptors);
    this.classes = Map.copyOf(classes);
    this.limits = Map.copyOf(limits);
    this.sharedLimits = Set.copyOf(sharedLimits);
  }

  /** Takes the very {@code def} or lambda that the program model holds. */
  public Optional<FunctionFinding> function(Node definition) {
    return Optional.ofNullable(functions.get(definition));
  }

  /** A module's variable, or a class's attribute or field as {@code owner.member(name)}. */
  public Optional<VariableFinding> variable(QualifiedName name) {
    return Optional.ofNullable(variables.get(name));
  }

  /** Whether other code than its declaration assigns to a variable. */
  public boolean isRebound(QualifiedName name) {
    return variable(name).filter(VariableFinding::isRebound).isPresent();
  }

  /** Under the name that the topmost class gives the attribute. */
  public Optional<DescriptorFinding> descriptor(QualifiedName name) {
    return Optional.ofNullable(descriptors.get(name));
  }

  public Optional<ClassFinding> generics(QualifiedName className) {
    return Optional.ofNullable(classes.get(className));
  }

  /** The limits that the work on a definition, or on the body of a module, has reached. */
  public Set<Limit> limits(QualifiedName name) {
    return limits.getOrDefault(name, Set.of());
  }

  /** The limits that were reached by work which bears on every definition. */
  public Set<Limit> sharedLimits() {
    return sharedLimits;
  }

  public List<DocstringConflict> docstringConflicts(String module) {
    return conflicts.stream().filter(conflict -> conflict.module().equals(module)).toList();
  }

  /** Whether one of the modules imports a name from the module that it is given under. */
  public boolean isImported(QualifiedName name) {
    return imported.contains(name) || imported.contains(new QualifiedName(name.module(), "*"));
  }
}
