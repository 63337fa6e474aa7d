package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Everything that is inferred for a set of modules. A type is chosen when it is first asked for, so
 * that a command pays only for those that it shows.
 *
 * <p>The name of an inferred type variable is a hint without an underscore ({@code T}, {@code
 * WidgetT}, {@code P}). Its scope is the dotted name of its function or class.
 *
 * @param sharedLimits those that were reached by work which bears on every definition
 */
public record InferredTypes(
    Function<Node, Optional<InferredFunction>> functions,
    Function<Node, List<SeenCall>> calls,
    Function<QualifiedName, Optional<InferredVariable>> variables,
    Map<QualifiedName, InferredDescriptor> descriptors,
    Map<QualifiedName, InferredClass> classes,
    Function<QualifiedName, Set<Limit>> limits,
    Set<Limit> sharedLimits,
    Set<QualifiedName> imported,
    List<DocstringConflict> conflicts) {

  /** Takes the very {@code def} or lambda that the program model holds. */
  public Optional<InferredFunction> function(Node definition) {
    return functions.apply(definition);
  }

  /** The distinct recorded calls of a function, the most frequent first. */
  public List<SeenCall> callsOf(Node definition) {
    return calls.apply(definition);
  }

  /** A module's variable, or a class's attribute or field as {@code owner.member(name)}. */
  public Optional<InferredVariable> variable(QualifiedName name) {
    return variables.apply(name);
  }

  /** Whether other code than its declaration assigns to a variable. */
  public boolean isRebound(QualifiedName name) {
    return variable(name).filter(InferredVariable::isRebound).isPresent();
  }

  /** Under the name that the topmost class gives the attribute. */
  public Optional<InferredDescriptor> descriptor(QualifiedName name) {
    return Optional.ofNullable(descriptors.get(name));
  }

  public Optional<InferredClass> generics(QualifiedName className) {
    return Optional.ofNullable(classes.get(className));
  }

  /** The limits that the work on a definition, or on the body of a module, has reached. */
  public Set<Limit> limits(QualifiedName name) {
    return limits.apply(name);
  }

  public List<DocstringConflict> docstringConflicts(String module) {
    return conflicts.stream().filter(conflict -> conflict.module().equals(module)).toList();
  }

  /** Whether one of the modules imports a name from the module that it is given under. */
  public boolean isImported(QualifiedName name) {
    return imported.contains(name) || imported.contains(new QualifiedName(name.module(), "*"));
  }
}
