package dev.stubtrace.inferrer.fact;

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
public record Facts(Set<Use> uses, Set<Flow> flows, Map<Routine, Body> bodies) {
  public static Facts empty() {
    return new Facts(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashMap<>());
  }
}
