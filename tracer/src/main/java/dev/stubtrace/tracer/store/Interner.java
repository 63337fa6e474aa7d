package dev.stubtrace.tracer.store;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Shares equal values between records and files. Nested values are ordered rather than hashed,
 * since a comparison stops at parts that are shared already.
 */
final class Interner {
  private final Map<String, String> names = new HashMap<>();
  private final Map<FunctionRef, FunctionRef> functions = new HashMap<>();
  private final Map<ClassRef, ClassRef> classes = new TreeMap<>();
  private final Map<Shape, Shape> shapes = new TreeMap<>();
  private final Map<Outcome, Outcome> outcomes = new TreeMap<>();
  private final Map<String, Map<RecordedArgument, RecordedArgument>> arguments = new HashMap<>();

  String member(String name) throws DamagedRecord {
    String known = names.get(name);
    return known != null ? known : intern(names, SafeNames.member(name));
  }

  FunctionRef of(FunctionRef function) {
    return intern(functions, function);
  }

  ClassRef of(ClassRef type) {
    return intern(classes, type);
  }

  Shape of(Shape shape) {
    return intern(shapes, shape);
  }

  Outcome of(Outcome outcome) {
    return intern(outcomes, outcome);
  }

  RecordedArgument of(RecordedArgument argument) {
    return intern(arguments.computeIfAbsent(argument.name(), name -> new TreeMap<>()), argument);
  }

  private static <T> T intern(Map<T, T> known, T value) {
    T earlier = known.putIfAbsent(value, value);
    return earlier == null ? value : earlier;
  }
}
