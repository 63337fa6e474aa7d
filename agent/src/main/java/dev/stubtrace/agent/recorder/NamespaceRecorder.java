package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyBuiltinCallable;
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

  private final ClassPathRecorder classPath;
  private final Vocabulary vocabulary;
  private final Bindings bindings;
  private final AttributeRecorder attributes;
  private final Journal journal;
  private final Map<Source, Map<Place, Shape>> afterImport = new ConcurrentHashMap<>();

  private record Place(String scope, String name) {}

  NamespaceRecorder(
      ClassPathRecorder classPath,
      Vocabulary vocabulary,
      Shapes shapes,
      AttributeRecorder attributes,
      Journal journal) {
    this.classPath = classPath;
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
      classPath.recordSearchPaths();
      recordInjected(source);
      return observer;
    };
  }

  void recordAtExit() {
    afterImport.forEach(
        (source, before) -> {
          Map<Place, Shape> changed = read(source);
          changed.entrySet().removeAll(before.entrySet());
          recordLateInjections(source);
          write(source, changed, Variable.Moment.EXIT);
        });
  }

  private void recordImport(Source source) {
    Map<Place, Shape> found = read(source);
    afterImport.put(source, found);
    recordLateInjections(source);
    write(source, found, Variable.Moment.IMPORT);
    journal.add(new ImportedModule(source.file().module(), exportsOf(source)));
  }

  /** What the file reads and never binds must have been put there by its host. */
  private void recordInjected(Source source) {
    for (String name : source.freeNames()) {
      PyObject value = Namespaces.get(source.globals(), name);
      PyObject given =
          value != null ? value : Namespaces.get(Py.getSystemState().getBuiltins(), name);
      if (given != null
          && !SET_BY_INTERPRETER.contains(name)
          && !(given instanceof PyBuiltinCallable)) {
        journal.add(
            new Variable(
                source.file().module(),
                RecordedInterface.INJECTED,
                name,
                Variable.Moment.IMPORT,
                bindings.shapeOf(given)));
      }
    }
  }

  /**
   * A host may set a name just before it calls a function. But after a star import, a free name may
   * be that import's.
   */
  private void recordLateInjections(Source source) {
    if (!source.importsStar()) {
      recordInjected(source);
    }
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

  private void write(Source source, Map<Place, Shape> found, Variable.Moment moment) {
    String module = source.file().module();
    found.forEach(
        (place, shape) ->
            journal.add(new Variable(module, place.scope(), place.name(), moment, shape)));
  }

  private Map<Place, Shape> read(Source source) {
    Map<Place, Shape> found = new HashMap<>();
    read(source.file().module(), "", source.globals(), found);
    found
        .keySet()
        .removeIf(
            place ->
                place.scope().isEmpty()
                    && !source.importsStar()
                    && source.freeNames().contains(place.name()));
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
