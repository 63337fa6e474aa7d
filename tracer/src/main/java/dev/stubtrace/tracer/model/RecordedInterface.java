package dev.stubtrace.tracer.model;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the names of one module were bound to at run time, and those of its classes and functions. A
 * scope is the qualname of one of these, or empty for the module.
 */
public final class RecordedInterface {
  /** The name under which a class lists a base that no import can reach. */
  private static final String NAMELESS_BASE = "__base__";

  /** The scope of the globals that a Java host gave to a module. */
  public static final String INJECTED = "__builtins__";

  private static final String WITHHELD = "__withheld__";

  /** The name under which a wrapper lists the function that it stands in for. */
  public static final String WRAPPED = "__wrapped__";

  private final List<ImportedModule> imports;
  private final Map<String, SortedMap<String, List<Variable>>> variables = new HashMap<>();
  private final Map<String, SortedMap<String, List<Lookup>>> lookups = new HashMap<>();

  RecordedInterface(List<ImportedModule> imports, List<Variable> variables, List<Lookup> lookups) {
    this.imports = imports;
    variables.forEach(one -> index(this.variables, one.scope(), one.name(), one));
    lookups.forEach(one -> index(this.lookups, one.scope(), one.name(), one));
  }

  /** False for a trace in format 1, which has the plain variables alone. */
  public boolean isComplete() {
    return !imports.isEmpty();
  }

  /** The final {@code __all__}, of all runs together. */
  public Optional<List<String>> exports() {
    List<List<String>> listed =
        imports.stream().flatMap(one -> Stream.ofNullable(one.exports())).toList();
    return listed.isEmpty()
        ? Optional.empty()
        : Optional.of(listed.stream().flatMap(List::stream).distinct().toList());
  }

  /** The names that a scope had once the module had been imported, sorted. */
  public List<String> namesIn(String scope) {
    return everNamesIn(scope).stream().filter(name -> !held(scope, name).isEmpty()).toList();
  }

  /** Those, and the names that it had gained by the end of a run. */
  public Set<String> everNamesIn(String scope) {
    return variables.getOrDefault(scope, Collections.emptySortedMap()).keySet();
  }

  /** What a name held once the module had been imported. */
  public List<Shape> held(String scope, String name) {
    return at(variables, scope, name).stream()
        .filter(one -> one.moment() == Variable.Moment.IMPORT)
        .map(Variable::shape)
        .toList();
  }

  /** The same, or for a name that came later what it held in the end. */
  public List<Shape> everHeld(String scope, String name) {
    List<Shape> imported = held(scope, name);
    return imported.isEmpty()
        ? at(variables, scope, name).stream().map(Variable::shape).toList()
        : imported;
  }

  /** What a name held, if all runs agree on that. */
  public Optional<Shape> onlyValue(String scope, String name) {
    List<Shape> held = held(scope, name);
    return held.size() == 1 ? Optional.of(held.get(0)) : Optional.empty();
  }

  /** Where the members of a base stand that no import can reach. */
  public Optional<String> scopeOfBase(ClassRef base) {
    return variables.keySet().stream()
        .filter(scope -> held(scope, NAMELESS_BASE).contains(new Shape.ClassObject(base)))
        .map(scope -> scope + "." + NAMELESS_BASE)
        .filter(variables::containsKey)
        .sorted()
        .findFirst();
  }

  /** Whether a class had further public names, which the trace leaves out as they may be data. */
  public boolean withholdsNames(String scope) {
    return !everHeld(scope, WITHHELD).isEmpty();
  }

  /** Whether the run looked at a class, and did not find a name in it. */
  public boolean lacks(QualifiedName type, String name) {
    return isComplete()
        && everHeld(type.qualname(), name).isEmpty()
        && held(ModuleNames.parent(type.qualname()), type.simpleName()).stream()
            .anyMatch(
                value ->
                    value instanceof Shape.ClassObject object
                        && object.type().fullName().equals(type.toString()));
  }

  /** Whether a name held an object that says that it stands in for a function. */
  public boolean isWrapper(String scope, String name) {
    return !held(scope.isEmpty() ? name : scope + "." + name, WRAPPED).isEmpty();
  }

  /** The names that the module's {@code __getattr__} answered for, sorted. */
  public Set<String> servedNames() {
    return lookups.getOrDefault("", Collections.emptySortedMap()).keySet();
  }

  public List<Shape> lookedUp(String scope, String name, Lookup.Way way) {
    return at(lookups, scope, name).stream()
        .filter(one -> one.way() == way)
        .map(Lookup::shape)
        .toList();
  }

  private static <T> List<T> at(
      Map<String, SortedMap<String, List<T>>> index, String scope, String name) {
    return index.getOrDefault(scope, Collections.emptySortedMap()).getOrDefault(name, List.of());
  }

  private static <T> void index(
      Map<String, SortedMap<String, List<T>>> index, String scope, String name, T value) {
    index
        .computeIfAbsent(scope, key -> new TreeMap<>())
        .computeIfAbsent(name, key -> new ArrayList<>())
        .add(value);
  }
}
