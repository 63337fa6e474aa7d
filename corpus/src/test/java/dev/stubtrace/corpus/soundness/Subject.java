package dev.stubtrace.corpus.soundness;

import java.util.List;
import java.util.Set;

/**
 * A generated function, or a class that stores its argument for a method.
 *
 * @param source its definition, and those of its helpers
 * @param callForm a format for the argument and the flag
 * @param suited the values that each use which they reach can take
 */
record Subject(String name, String source, String callForm, boolean hasFlag, Set<Value> suited) {
  static Subject function(String name, Block body) {
    String source = body.helpers() + "def " + name + "(x" + flagParameter(body) + "):\n";
    return new Subject(
        name, source + body.code().indent(4), name + "(%s, %s)", body.readsFlag(), body.suited());
  }

  static Subject holder(String name, String attribute, Block body) {
    String source =
        """
        class %1$s:
            def __init__(self, x):
                self.%2$s = x

            def use(self%3$s):
        """
            .formatted(name, attribute, flagParameter(body));
    String method = body.code().replaceAll("\\bx\\b", "self." + attribute).indent(8);
    return new Subject(
        name,
        body.helpers() + source + method,
        name + "(%s).use(%s)",
        body.readsFlag(),
        body.suited());
  }

  private static String flagParameter(Block body) {
    return body.readsFlag() ? ", flag=False" : "";
  }

  /** The calls that between them take every path that is open to a value. */
  List<Call> callsWith(Value value) {
    Call plain = new Call(this, value, false);
    return hasFlag ? List.of(plain, new Call(this, value, true)) : List.of(plain);
  }

  List<Call> callsWith(List<Value> values) {
    return values.stream().flatMap(value -> callsWith(value).stream()).toList();
  }
}
