package dev.stubtrace.tracer.jython;

import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.python.core.PyInstance;
import org.python.core.PyObject;
import org.python.core.PySlot;
import org.python.core.PyTuple;
import org.python.core.PyType;
import org.python.core.Slotted;
import org.python.google.common.collect.MapMaker;

/** Records what the instances of traced classes hold. */
final class Attributes {
  private static final int MAX_ATTRIBUTES = 256;
  private static final HiddenField SLOT_INDEX = new HiddenField(PySlot.class, "index");

  private final Sources sources;
  private final Classes classes;
  private final Shapes shapes;
  private final Journal journal;
  private final Map<PyObject, Map<String, Shape>> lastSeen = new MapMaker().weakKeys().makeMap();

  Attributes(Sources sources, Classes classes, Shapes shapes, Journal journal) {
    this.sources = sources;
    this.classes = classes;
    this.shapes = shapes;
    this.journal = journal;
  }

  /** Records a value's attributes if its class is traced, and tells whether any was new. */
  boolean record(PyObject value) {
    if (Classes.isClass(value) || !(value instanceof PyInstance || value instanceof Slotted)) {
      return false;
    }
    ClassRef owner = classes.of(value);
    if (!isTraced(owner) && owner.ancestors().stream().noneMatch(Attributes::isTraced)) {
      return false;
    }
    Map<String, Shape> current = read(value);
    Map<String, Shape> earlier = Objects.requireNonNullElse(lastSeen.put(value, current), Map.of());
    boolean anyNew = false;
    for (Map.Entry<String, Shape> entry : current.entrySet()) {
      Shape previous = earlier.get(entry.getKey());
      Shape changedFrom = entry.getValue().equals(previous) ? null : previous;
      anyNew |= journal.add(new Attribute(owner, entry.getKey(), entry.getValue(), changedFrom));
    }
    return anyNew;
  }

  private static boolean isTraced(ClassRef type) {
    return type.origin() == Origin.TRACED || type.origin() == Origin.SCRIPT;
  }

  private Map<String, Shape> read(PyObject instance) {
    Map<String, Shape> found = new HashMap<>();
    BiConsumer<String, PyObject> note = (name, value) -> found.put(name, shapes.of(value));
    Namespaces.forEach(
        Namespaces.of(instance),
        MAX_ATTRIBUTES,
        (name, value) -> {
          if (sources.isMentioned(name)) {
            note.accept(name, value);
          }
        });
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
            if (member instanceof PySlot slot && slot.getObjClass() == ancestor) {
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
