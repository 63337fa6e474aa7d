package dev.stubtrace.tracer.model;

import dev.stubtrace.python.PythonVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Everything that any number of runs showed, merged. Every list is sorted and distinct. */
public final class Trace {
  public static final Trace EMPTY = new Builder().build();

  private final List<TracedFile> files;
  private final List<String> importRoots;
  private final List<String> classPath;
  private final List<Attribute> attributes;
  private final SortedMap<FunctionRef, List<Call>> callsByFunction = new TreeMap<>();
  private final Map<String, List<Attribute>> attributesByClass = new HashMap<>();
  private final SortedMap<String, List<Variable>> variablesByModule = new TreeMap<>();

  private final Map<String, List<Lookup>> lookupsByModule = new TreeMap<>();
  private final Map<String, List<ImportedModule>> importsByModule = new TreeMap<>();
  private final Map<String, RecordedInterface> interfaces = new ConcurrentHashMap<>();

  private Trace(Builder builder) {
    files = List.copyOf(builder.files);
    importRoots = List.copyOf(builder.importRoots);
    classPath = List.copyOf(builder.classPath);
    attributes = List.copyOf(builder.attributes);
    builder.calls.forEach(
        (function, calls) -> callsByFunction.put(function, List.copyOf(calls.values())));
    for (Attribute attribute : attributes) {
      index(attributesByClass, attribute.owner().fullName(), attribute);
      attribute.owner().ancestors().stream()
          .map(ClassRef::fullName)
          .filter(name -> !name.equals(attribute.owner().fullName()))
          .distinct()
          .forEach(name -> index(attributesByClass, name, attribute));
    }
    builder.variables.forEach(variable -> index(variablesByModule, variable.module(), variable));
    builder.lookups.forEach(lookup -> index(lookupsByModule, lookup.module(), lookup));
    builder.imports.forEach(module -> index(importsByModule, module.name(), module));
    attributesByClass.replaceAll((name, found) -> List.copyOf(found));
    variablesByModule.replaceAll((name, found) -> List.copyOf(found));
  }

  private static <T> void index(Map<String, List<T>> index, String key, T value) {
    index.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  public boolean isEmpty() {
    return files.isEmpty() && callsByFunction.isEmpty();
  }

  /** The traced files; one appears again for each further interpreter version or role. */
  public List<TracedFile> files() {
    return files;
  }

  public boolean ranPython2() {
    return files.stream().anyMatch(file -> file.python().equals(PythonVersion.PYTHON_2));
  }

  /** The names of the traced modules, entry scripts included. */
  public List<String> modules() {
    return files.stream().map(TracedFile::module).distinct().toList();
  }

  /** Where the interpreters imported from: relative to the project if inside it, else absolute. */
  public List<String> importRoots() {
    return importRoots;
  }

  /** Where Jython found Java classes, spelled as the import roots are. */
  public List<String> classPath() {
    return classPath;
  }

  /** Every function with a recorded call, including test functions that were passed as values. */
  public List<FunctionRef> functions() {
    return List.copyOf(callsByFunction.keySet());
  }

  public List<Call> callsOf(FunctionRef function) {
    return callsByFunction.getOrDefault(function, List.of());
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  /** The attributes seen on instances of a class and of its subclasses. */
  public List<Attribute> attributesOf(String module, String qualname) {
    return attributesByClass.getOrDefault(module + "." + qualname, List.of());
  }

  /** The variables of a module and of the classes that it defines. */
  public List<Variable> variablesOf(String module) {
    return variablesByModule.getOrDefault(module, List.of());
  }

  public RecordedInterface interfaceOf(String module) {
    return interfaces.computeIfAbsent(
        module,
        name ->
            new RecordedInterface(
                importsByModule.getOrDefault(name, List.of()),
                variablesOf(name),
                lookupsByModule.getOrDefault(name, List.of())));
  }

  /** Visits the shape of every value that was recorded, but not the parts of these. */
  public void forEachShape(Consumer<Shape> visitor) {
    for (List<Call> calls : callsByFunction.values()) {
      for (Call call : calls) {
        call.arguments()
            .forEach(
                argument ->
                    visitor.accept(
                        Objects.requireNonNullElse(argument.onExit(), argument.shape())));
        call.yielded().forEach(visitor);
        if (call.outcome() instanceof Outcome.Returned returned) {
          visitor.accept(returned.value());
        }
      }
    }
    attributes.forEach(attribute -> visitor.accept(attribute.shape()));
    lookupsByModule
        .values()
        .forEach(lookups -> lookups.forEach(one -> visitor.accept(one.shape())));
    variablesByModule
        .values()
        .forEach(variables -> variables.forEach(one -> visitor.accept(one.shape())));
  }

  /** This trace without the calls of some functions, and the attributes that they may have set. */
  public Trace withoutCallsOf(Predicate<FunctionRef> unwanted) {
    Builder builder = new Builder();
    copyTo(builder, unwanted.negate());
    return builder.build();
  }

  public void copyTo(TraceSink sink) {
    copyTo(sink, function -> true);
  }

  private void copyTo(TraceSink sink, Predicate<FunctionRef> wanted) {
    importRoots.forEach(sink::addImportRoot);
    classPath.forEach(sink::addClassPath);
    files.forEach(sink::add);
    functions().stream().filter(wanted).forEach(function -> callsOf(function).forEach(sink::add));
    attributes.stream().filter(seen -> seen.setters().stream().allMatch(wanted)).forEach(sink::add);
    variablesByModule.values().stream().flatMap(Collection::stream).forEach(sink::add);
    lookupsByModule.values().stream().flatMap(Collection::stream).forEach(sink::add);
    importsByModule.values().stream().flatMap(Collection::stream).forEach(sink::add);
  }

  /** Merges observations into a trace. */
  public static final class Builder implements TraceSink {
    private final SortedSet<TracedFile> files = new TreeSet<>();
    private final SortedSet<String> importRoots = new TreeSet<>();
    private final SortedSet<String> classPath = new TreeSet<>();
    private final Map<FunctionRef, SortedMap<Call, Call>> calls = new HashMap<>();
    private final SortedSet<Attribute> attributes = new TreeSet<>();
    private final SortedSet<Variable> variables = new TreeSet<>();
    private final SortedSet<Lookup> lookups = new TreeSet<>();
    private final SortedSet<ImportedModule> imports = new TreeSet<>();

    @Override
    public void add(TracedFile file) {
      files.add(file);
    }

    @Override
    public void add(Call call) {
      calls
          .computeIfAbsent(call.function(), function -> new TreeMap<>(Call.ORDER))
          .merge(call, call, (known, more) -> known.withCount(sum(known.count(), more.count())));
    }

    private static long sum(long left, long right) {
      return left + Math.min(right, Long.MAX_VALUE - left);
    }

    @Override
    public void add(Attribute attribute) {
      attributes.add(attribute);
    }

    @Override
    public void add(Variable variable) {
      variables.add(variable);
    }

    @Override
    public void add(Lookup lookup) {
      lookups.add(lookup);
    }

    @Override
    public void add(ImportedModule module) {
      imports.add(module);
    }

    @Override
    public void addImportRoot(String folder) {
      importRoots.add(folder);
    }

    @Override
    public void addClassPath(String entry) {
      classPath.add(entry);
    }

    public Trace build() {
      return new Trace(this);
    }
  }
}
