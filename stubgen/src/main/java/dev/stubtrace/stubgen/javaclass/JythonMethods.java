package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The methods and operators that Jython adds to some interfaces, so that they work like Python's
 * collections.
 */
final class JythonMethods {
  private static final Type OTHER =
      new Type.Variable("D", JavaTypes.OF_METHOD, Type.Variable.Kind.TYPE_VAR);
  private static final Type SLICE = Types.builtin("slice");
  private static final String COMPARISONS = "__lt__ __le__ __gt__ __ge__";
  private final Map<String, List<Signature>> methods = new TreeMap<>();

  private JythonMethods() {}

  /** {@code self} is the interface with its own type parameters. */
  static Map<String, List<Signature>> of(Class<?> type, Type.Instance self) {
    JythonMethods added = new JythonMethods();
    Type item = self.argument(0);
    if (type == Iterable.class
        || type == Iterator.class
        || type == Enumeration.class
        || type == Map.class) {
      added.add("__iter__", Types.typing("Iterator", item));
    }
    if (type == Collection.class || type == Map.class) {
      added.add("__len__", Types.INT);
      added.add("__contains__", Types.BOOL, Types.OBJECT);
    }
    if (type == Comparable.class || type == Set.class) {
      added.add(COMPARISONS, Types.BOOL, Types.ANY);
    }
    if (type == List.class) {
      added.addListMethods(self, item);
    } else if (type == Set.class) {
      added.addSetMethods(self, item);
    } else if (type == Map.class) {
      added.addDictMethods(self, item, self.argument(1));
    }
    return added.methods;
  }

  private void addListMethods(Type self, Type item) {
    Type items = Types.typing("Iterable", item);
    add("__getitem__ pop", item, Types.INT);
    add("__getitem__", self, SLICE);
    add("pop", item);
    add("__setitem__ insert", Types.NONE, Types.INT, item);
    add("__setitem__", Types.NONE, SLICE, items);
    add("__delitem__", Types.NONE, Types.union(Types.INT, SLICE));
    add("append", Types.NONE, item);
    add("extend", Types.NONE, items);
    add("reverse", Types.NONE);
    add("count index", Types.INT, item);
    add("index", Types.INT, item, Types.INT);
    add("index", Types.INT, item, Types.INT, Types.INT);
    add("__add__ __radd__", Types.list(item), items);
    add("__iadd__", self, items);
    add("__mul__ __rmul__ __imul__", self, Types.INT);
    methods.put(
        "sort",
        List.of(
            new Signature(
                Stream.of("cmp", "key", "reverse")
                    .map(
                        name ->
                            new Parameter(
                                name,
                                Kind.KEYWORD_ONLY,
                                name.equals("reverse")
                                    ? Types.BOOL
                                    : Types.optional(Types.ANY_FUNCTION),
                                true))
                    .toList(),
                Types.NONE)));
  }

  private void addSetMethods(Type self, Type item) {
    Type items = Types.typing("Iterable", item);
    Type any = Types.typing("Iterable", Types.OBJECT);
    add("__or__ __ior__ __xor__ __ixor__ union symmetric_difference", self, items);
    add("__and__ __iand__ __sub__ __isub__ intersection difference", self, any);
    add("update symmetric_difference_update", Types.NONE, items);
    add("intersection_update difference_update", Types.NONE, any);
    add("issubset issuperset isdisjoint", Types.BOOL, any);
    add("copy", self);
    add("discard", Types.NONE, item);
    add("pop", item);
  }

  private void addDictMethods(Type self, Type key, Type value) {
    Type pair = Types.tuple(List.of(key, value));
    add("__getitem__ pop setdefault", value, key);
    add("__setitem__", Types.NONE, key, value);
    add("__delitem__", Types.NONE, key);
    add("setdefault", value, key, value);
    add("get pop", Types.union(value, OTHER), key, OTHER);
    add("has_key", Types.BOOL, Types.OBJECT);
    add("keys", Types.list(key));
    add("values", Types.list(value));
    add("items", Types.list(pair));
    add("popitem", pair);
    add("iterkeys", Types.typing("Iterator", key));
    add("itervalues", Types.typing("Iterator", value));
    add("iteritems", Types.typing("Iterator", pair));
    add("copy", self);
    methods.put("update", List.of(Signature.gradual(Types.NONE)));
  }

  private void add(String names, Type result, Type... parameters) {
    Signature signature =
        new Signature(
            IntStream.range(0, parameters.length)
                .mapToObj(i -> new Parameter("arg" + i, Kind.POSITIONAL_ONLY, parameters[i], false))
                .toList(),
            result);
    Stream.of(names.split(" ", -1))
        .forEach(name -> methods.computeIfAbsent(name, unused -> new ArrayList<>()).add(signature));
  }
}
