package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.code.Routine;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What one reading of a function, or of a module or class body, showed.
 *
 * @param bodies of the function and of those nested in it
 */
public record Summary(Set<Use> uses, Set<Flow> flows, Map<Routine, Body> bodies) {
  public static Summary empty() {
    return new Summary(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashMap<>());
  }
}
