package dev.stubtrace.inferrer.algebra;

/** The way from a type to one of its parts. */
public sealed interface Step {
  /** What a container or a function gives, whichever class it has. */
  enum Content implements Step {
    /** What iteration gives, so the key of a mapping; or whatever else a generic class holds. */
    ITEM,
    VALUE,
    /** What a call or an {@code await} gives, so the instance of a class object. */
    RESULT
  }

  /** One item of a tuple of fixed length. */
  record Position(int index) implements Step {}

  /** The value under one constant key. */
  record Field(String key) implements Step {}

  /** A type argument of a class that inference has made generic. */
  record TypeArgument(int index) implements Step {}
}
