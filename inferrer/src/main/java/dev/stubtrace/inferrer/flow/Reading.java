package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Header;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Facts;
import dev.stubtrace.python.type.Type;

/** One pass of the interpreter: what it may ask, and where it notes what it finds. */
final class Reading {
  private final Interpreter interpreter;
  private final int specializationDepth;
  private final Facts facts = Facts.empty();

  Reading(Interpreter interpreter, int specializationDepth) {
    this.interpreter = interpreter;
    this.specializationDepth = specializationDepth;
  }

  Codebase codebase() {
    return interpreter.codebase();
  }

  Algebra algebra() {
    return interpreter.algebra();
  }

  Facts facts() {
    return facts;
  }

  /** How many calls deep a specialization is; 0 where types are only what was seen so far. */
  int specializationDepth() {
    return specializationDepth;
  }

  Reading deeper() {
    return new Reading(interpreter, specializationDepth + 1);
  }

  Type typeOf(Slot slot) {
    facts.reads().add(slot);
    return interpreter.knowledge().typeOf(slot);
  }

  /** A parameter as its body sees it. */
  Type parameter(Routine routine, int position) {
    Header header = routine.header();
    if (position < routine.firstArgument()) {
      return header.receiver().orElseThrow();
    }
    return header
        .writtenParameters()
        .get(position)
        .orElseGet(
            () ->
                algebra()
                    .parts()
                    .probed(
                        Probe.of(routine, position),
                        typeOf(new Slot.OfParameter(routine, position))));
  }
}
