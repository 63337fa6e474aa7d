package dev.stubtrace.corpus.soundness;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.function.Predicate;

/**
 * Python statements that use {@code x}.
 *
 * @param helpers the definitions of the functions that they call
 * @param suited the values that each use which they reach can take
 */
record Block(String code, String helpers, Set<Value> suited) {
  boolean suits(Value value) {
    return suited.contains(value);
  }

  boolean readsFlag() {
    return code.contains("flag");
  }

  /**
   * Returns what its last statement would have assigned. A loop stays as it is, since a return
   * would hide the items on which it fails.
   */
  Block returning() {
    if (code.matches("(?s).*for [^\n]*:\n[^\n]*\n")) {
      return this;
    }
    return new Block(code.replaceFirst("result = (.*\n)\\z", "return $1"), helpers, suited);
  }

  Block then(Block next) {
    return join(code + next.code, next, value -> suits(value) && next.suits(value));
  }

  Block ifFlagElse(Block other) {
    return join(
        clauses("if flag", "else", other), other, value -> suits(value) && other.suits(value));
  }

  Block ifElse(String condition, Set<Value> passing, Block other) {
    return join(
        clauses("if " + condition, "else", other),
        other,
        value -> passing.contains(value) ? suits(value) : other.suits(value));
  }

  Block exceptWrongType(Block handler) {
    return join(
        clauses("try", "except (TypeError, AttributeError)", handler),
        handler,
        value -> suits(value) || handler.suits(value));
  }

  Block ignoringWrongValue() {
    String handler = "except (ValueError, LookupError):\n    pass\n";
    return new Block("try:\n" + code.indent(4) + handler, helpers, suited);
  }

  Block inHelper(String name) {
    String call = name + (readsFlag() ? "(x, flag)" : "(x)");
    String definition = "def " + call + ":\n" + returning().code.indent(4) + "\n";
    return new Block("result = " + call + "\n", helpers + definition, suited);
  }

  private String clauses(String header, String otherHeader, Block other) {
    return header + ":\n" + code.indent(4) + otherHeader + ":\n" + other.code.indent(4);
  }

  private Block join(String joined, Block other, Predicate<Value> isSuited) {
    return new Block(
        joined, helpers + other.helpers, Value.TYPICAL.stream().filter(isSuited).collect(toSet()));
  }
}
