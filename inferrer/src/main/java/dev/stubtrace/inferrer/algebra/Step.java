package dev.stubtrace.inferrer.algebra;

import java.util.Optional;

/** The way from a type to one of its parts. */
public record Step(String code) {
  /** What iteration gives, so the key of a mapping; or whatever else a generic class holds. */
  public static final Step ITEM = new Step("item");

  public static final Step VALUE = new Step("value");

  /** What a call or an {@code await} gives, so the instance of a class object. */
  public static final Step RESULT = new Step("result");

  public static Step position(int index) {
    return new Step("#" + index);
  }

  /** The value under one constant key. */
  public static Step field(String key) {
    return new Step("." + key);
  }

  Optional<Integer> asPosition() {
    return code.startsWith("#")
        ? Optional.of(Integer.parseInt(code.substring(1)))
        : Optional.empty();
  }

  Optional<String> asField() {
    return code.startsWith(".") ? Optional.of(code.substring(1)) : Optional.empty();
  }
}
