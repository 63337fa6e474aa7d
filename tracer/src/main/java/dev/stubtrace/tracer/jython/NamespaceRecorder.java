package dev.stubtrace.tracer.jython;

import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyFrame;
import org.python.core.PyObject;
import org.python.core.PySequenceList;
import org.python.core.PySlot;

/** Records the namespaces of traced modules and of their classes, after import and at exit. */
final class NamespaceRecorder {
  private static final int MAX_NAMES = 20_000;
  private static final Set<String> SET_BY_INTERPRETER =
      Set.of(
          "__builtins__",
          "__dict__",
          "__doc__",
          "__file__",
          "__module__",
          "__name__",
          "__package__",
          "__path__",
          "__weakref__");

  private final TracedScope scope;
  private final Vocabulary vocabulary;
  private final Bindings bindings;
  private final AttributeRecorder attributes;
  private final Journal journal;
  private final Map<Source, Map<Place, Shape>> afterImport = new ConcurrentHashMap<>();

  private record Place(String scope, String name) {}

  NamespaceRecorder(
      TracedScope scope,
      Vocabulary vocabulary,
      Shapes shapes,
      AttributeRecorder attributes,
      Journal journal) {
    this.scope = scope;
    this.vocabulary = vocabulary;
    this.bindings = new Bindings(vocabulary, shapes);
    this.attributes = attributes;
    this.journal = journal;
  }

  /** The site for the top level of a module. */
  CodeSite siteFor(Source source) {
    var observer =
        new FrameObserver() {
          @Override
          public void produced(PyFrame frame, PyObject value) {
            recordImport(source);
          }

          @Override
          public void raised(PyFrame frame, Throwable thrown) {
            recordImport(source);
          }
        };
    return frame -> {
      recordImportRoots();
      return observer;
    };
  }

  void recordAtExit() {
    afterImport.forEach(
        (source, before) -> {
          Map<Place, Shape> changed = read(source);
          changed.entrySet().removeAll(before.entrySet());
          write(source, changed, Variable.Moment.EXIT);
        });
  }

  private void recordImport(Source source) {
    Map<Place, Shape> found = read(source);
    afterImport.put(source, found);
    write(source, found, Variable.Moment.IMPORT);
    journal.add(new ImportedModule(source.file().module(), exportsOf(source)));
  }

  private @Nullable List<String> exportsOf(Source source) {
    PyObject listed = Namespaces.get(source.globals(), "__all__");
    return listed instanceof PySequenceList names
        ? Stream.of(names.getArray())
            .flatMap(name -> Stream.ofNullable(Namespaces.asText(name)))
            .filter(vocabulary::isName)
            .toList()
        : null;
  }

  /** Jars count too, since their classes get stubs. */
  private void recordImportRoots() {
    for (PyObject entry : Py.getSystemState().path.getArray()) {
      Optional.ofNullable(Namespaces.asText(entry))
          .flatMap(TracedScope::existing)
          .ifPresent(folder -> journal.addImportRoot(scope.importRoot(folder)));
    }
  }

  private void write(Source source, Map<Place, Shape> found, Variable.Moment moment) {
    String module = source.file().module();
    found.forEach(
        (place, shape) ->
            journal.add(new Variable(module, place.scope(), place.name(), moment, shape)));
  }

  private Map<Place, Shape> read(Source source) {
    Map<Place, Shape> found = new HashMap<>();
    read(source.file().module(), "", source.globals(), found);
    return found;
  }

  private void read(String module, String owner, @Nullable PyObject dict, Map<Place, Shape> found) {
    Namespaces.forEach(
        dict,
        MAX_NAMES,
        (name, value) -> {
          if (SET_BY_INTERPRETER.contains(name)
              || !vocabulary.isName(name)
              || value instanceof PySlot) {
            return;
          }
          attributes.recordIn(value);
          Shape shape = bindings.shapeOf(value);
          found.put(new Place(owner, name), shape);
          String qualname = owner.isEmpty() ? name : owner + "." + name;
          read(module, qualname, Bindings.namespaceOwnedBy(value, shape, module, qualname), found);
        });
  }
}
