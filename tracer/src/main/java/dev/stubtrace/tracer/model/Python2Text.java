package dev.stubtrace.tracer.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells apart the two kinds of string that a trace of Python 2 holds. */
public enum Python2Text {
  STR,
  UNICODE;

  /** The kinds among some values, without looking inside them. */
  public static Set<Python2Text> among(Collection<Shape> values) {
    return Stream.of(values())
        .filter(kind -> values.stream().anyMatch(kind::isKindOf))
        .collect(Collectors.toSet());
  }

  public boolean isKindOf(Shape value) {
    return value instanceof Shape.Instance text
        && text.type().fullName().equals("builtins." + name().toLowerCase(Locale.ROOT));
  }

  /** What a tuple or a container holds, by the place of each type argument. */
  public static List<List<Shape>> contentsOf(Shape value) {
    if (value instanceof Shape.Tuple tuple) {
      return tuple.items().stream().map(List::of).toList();
    } else if (value instanceof Shape.KeyedDict keyed) {
      return keyed.dict().arguments();
    }
    return value instanceof Shape.Container container ? container.arguments() : List.of();
  }
}
