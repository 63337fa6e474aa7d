package dev.stubtrace.inferrer.confidence;

import java.util.ArrayList;
import java.util.List;

/**
 * What the model is told of one candidate.
 *
 * @param values one for each name
 * @param keys the words and types under which the training packages' statistics are looked up
 */
public record Features(List<String> names, List<Double> values, List<String> keys) {
  static Features none() {
    return new Features(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  Features copy() {
    return new Features(new ArrayList<>(names), new ArrayList<>(values), new ArrayList<>(keys));
  }

  void add(String name, double value) {
    names.add(name);
    values.add(value);
  }

  void add(String name, long count) {
    add(name, (double) count);
  }

  void add(String name, boolean value) {
    add(name, value ? 1 : 0);
  }

  void addKey(String... words) {
    keys.add(String.join(":", words));
  }
}
