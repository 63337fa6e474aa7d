package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.syntax.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A handler for each kind of node. A test holds every table to the kinds that the parser makes. */
final class Dispatch<N extends Node, H> {
  private final Map<Class<? extends N>, H> handlers = new HashMap<>();

  @SafeVarargs
  Dispatch(Map.Entry<Class<? extends N>, H>... entries) {
    for (Map.Entry<Class<? extends N>, H> entry : entries) {
      handlers.put(entry.getKey(), entry.getValue());
    }
  }

  H handlerOf(N node) {
    H handler = handlers.get(node.getClass());
    if (handler == null) {
      throw new IllegalStateException("the interpreter does not handle " + node.getClass());
    }
    return handler;
  }

  Set<Class<? extends N>> kinds() {
    return handlers.keySet();
  }
}
