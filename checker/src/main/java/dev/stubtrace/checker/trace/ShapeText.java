package dev.stubtrace.checker.trace;

import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells a recorded value for a message. */
final class ShapeText {
  private ShapeText() {}

  static String of(Shape value) {
    if (value instanceof Shape.None) {
      return "None";
    } else if (value instanceof Shape.Bool flag) {
      return flag.value() ? "True" : "False";
    } else if (value instanceof Shape.Instance instance) {
      return instance.type().qualname();
    } else if (value instanceof Shape.Container container) {
      return container.arguments().stream().allMatch(List::isEmpty)
          ? container.type().qualname()
          : container.type().qualname()
              + container.arguments().stream().map(ShapeText::union).toList();
    } else if (value instanceof Shape.Tuple tuple) {
      return "tuple"
          + (tuple.items().isEmpty() ? "[()]" : tuple.items().stream().map(ShapeText::of).toList());
    } else if (value instanceof Shape.KeyedDict dict) {
      return dict.entries().stream()
          .map(entry -> "'" + entry.key() + "': " + of(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof Shape.ClassObject object) {
      return "type[" + object.type().qualname() + "]";
    } else if (value instanceof Shape.Resumable resumable) {
      return resumable.kind().name().toLowerCase(Locale.ROOT);
    } else if (value instanceof Shape.Module module) {
      return "module " + module.name();
    } else if (value instanceof Shape.Mock) {
      return "Mock";
    }
    return value instanceof Shape.Unseen ? "..." : "function";
  }

  private static String union(List<Shape> values) {
    return values.stream()
        .map(one -> one instanceof Shape.Bool ? "bool" : of(one))
        .distinct()
        .collect(Collectors.joining(" | "));
  }
}
