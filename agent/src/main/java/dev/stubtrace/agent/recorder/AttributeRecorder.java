package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.same;

import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.python.core.PyInstance;
import org.python.core.PyObject;
import org.python.core.PySlot;
import org.python.core.PyTuple;
import org.python.core.PyType;
import org.python.core.Slotted;

/** Records what the instances of traced classes hold. */
final class AttributeRecorder {
  private static final int MAX_ATTRIBUTES = 256;
  private static final int MAX_INSTANCES = 16;
  private static final HiddenField SLOT_INDEX = new HiddenField(PySlot.class, "index");

  private final Sources sources;
  private final Vocabulary vocabulary;
  private final ClassDescriber classes;
  private final Shapes shapes;
  private final Journal journal;
  private final WeakIdentityMap<PyObject, Map<String, Shape>> lastSeen = new WeakIdentityMap<>();

  AttributeRecorder(
      Sources sources,
      Vocabulary vocabulary,
      ClassDescriber classes,
      Shapes shapes,
      Journal journal) {
    this.sources = sources;
    this.vocabulary = vocabulary;
    this.classes = classes;
    this.shapes = shapes;
    this.journal = journal;
  }

  /** Looks at the instances in some values, and at those they hold. Tells whether that was news. */
  boolean recordIn(PyObject... values) {
    List<PyObject> pending = new ArrayList<>();
    Consumer<PyObject> meet =
        instance -> {
          if (pending.size() < MAX_INSTANCES
              && isTraced(instance)
              && pending.stream().noneMatch(met -> same(met, instance))) {
            pending.add(instance);
          }
        };
    // The values themselves come first, so that a long list cannot crowd them out.
    Stream.of(values)
        .filter(value -> value != null && !ClassDescriber.isClass(value))
        .forEach(meet);
    Stream.of(values).forEach(value -> shapes.of(value, meet));
    boolean anyNew = false;
    for (int i = 0; i < pending.size(); i++) {
      anyNew |= record(pending.get(i), meet);
    }
    return anyNew;
  }

  private boolean record(PyObject instance, Consumer<PyObject> meet) {
    ClassRef owner = classes.of(instance);
    Map<String, Shape> current = read(instance, meet);
    Map<String, Shape> earlier =
        Objects.requireNonNullElse(lastSeen.put(instance, current), Map.of());
    boolean anyNew = false;
    for (Map.Entry<String, Shape> entry : current.entrySet()) {
      Shape previous = earlier.get(entry.getKey());
      if (!entry.getValue().equals(previous)) {
        List<FunctionRef> setters = sources.setters(owner, entry.getKey());
        anyNew |=
            journal.add(new Attribute(owner, entry.getKey(), entry.getValue(), previous, setters));
      }
    }
    return anyNew;
  }

  private boolean isTraced(PyObject instance) {
    if (!(instance instanceof PyInstance || instance instanceof Slotted)) {
      return false;
    }
    ClassRef type = classes.of(instance);
    return type.lineage()
        .anyMatch(each -> each.origin() == Origin.TRACED || each.origin() == Origin.SCRIPT);
  }

  private Map<String, Shape> read(PyObject instance, Consumer<PyObject> meet) {
    Map<String, Shape> found = new HashMap<>();
    BiConsumer<String, PyObject> note =
        (name, value) -> {
          if (vocabulary.isName(name)) {
            found.put(name, shapes.of(value, meet));
          }
        };
    Namespaces.forEach(Namespaces.of(instance), MAX_ATTRIBUTES, note);
    if (instance instanceof Slotted slotted && instance.getType().getNumSlots() > 0) {
      readSlots(slotted, instance.getType(), note);
    }
    if (instance instanceof PyTuple tuple
        && instance.getType().lookup("_fields") instanceof PyTuple fields) {
      readFields(tuple.getArray(), fields.getArray(), note);
    }
    return found;
  }

  private static void readSlots(Slotted instance, PyType type, BiConsumer<String, PyObject> note) {
    for (PyObject ancestor : type.getMro().getArray()) {
      Namespaces.forEach(
          Namespaces.of(ancestor),
          MAX_ATTRIBUTES,
          (name, member) -> {
            if (member instanceof PySlot slot && same(slot.getObjClass(), ancestor)) {
              PyObject value = instance.getSlot(SLOT_INDEX.read(slot, Integer.class));
              if (value != null) {
                note.accept(name, value);
              }
            }
          });
    }
  }

  private static void readFields(
      PyObject[] values, PyObject[] names, BiConsumer<String, PyObject> note) {
    for (int i = 0; i < Math.min(values.length, names.length); i++) {
      String name = Namespaces.asText(names[i]);
      if (name != null) {
        note.accept(name, values[i]);
      }
    }
  }
}
