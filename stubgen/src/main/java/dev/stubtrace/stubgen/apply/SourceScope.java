package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.spelling.TypeScope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scope of the source, as the search for gaps passes through it.
 *
 * @param name the module, class or function that opens it
 * @param site where its own expressions are resolved
 * @param locals the names that the functions around it bind
 * @param members the names that it binds, if it is a class
 * @param unwritten the type parameters that the classes around it would need
 * @param hazard why the signatures in it must stay as they are
 */
record SourceScope(
    QualifiedName name,
    Site site,
    TypeScope types,
    Set<String> locals,
    @Nullable Set<String> members,
    List<Type.Variable> unwritten,
    @Nullable String hazard) {
  boolean isClass() {
    return members != null;
  }

  /** A class hides names from its own body, but not from the bodies of its methods. */
  Set<String> hidden() {
    return members == null ? locals : union(locals, members);
  }

  Set<String> localsOf(Stmt.FunctionDef function) {
    Set<String> names = union(locals, BoundNames.of(function.body()).all());
    function.parameters().forEach(parameter -> names.add(parameter.name()));
    function.typeParams().forEach(parameter -> names.add(parameter.name()));
    return names;
  }

  boolean canState(Type type) {
    return type.variables().stream().noneMatch(unwritten::contains);
  }

  private static Set<String> union(Set<String> some, Set<String> others) {
    Set<String> all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}
