package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Facts;
import dev.stubtrace.inferrer.fact.Knowledge;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.type.Type;
import java.util.Map;

/** Evaluates functions, modules and class bodies with what is known of everything else. */
public final class Interpreter {
  final Codebase codebase;
  final Algebra algebra;
  final ProgramCache answers;
  private final Knowledge knowledge;

  public Interpreter(Codebase codebase, Algebra algebra) {
    this(codebase, algebra, new ProgramCache(algebra.program()), Knowledge.NOTHING);
  }

  private Interpreter(
      Codebase codebase, Algebra algebra, ProgramCache answers, Knowledge knowledge) {
    this.codebase = codebase;
    this.algebra = algebra;
    this.answers = answers;
    this.knowledge = knowledge;
  }

  public Interpreter knowing(Knowledge more) {
    return new Interpreter(codebase, algebra, answers, more);
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  /** Reads a function, and those inside it, with a probe for each parameter. */
  public Facts read(Routine routine) {
    Evaluation reading = new Evaluation(this, 0);
    Frame.run(reading, routine, null, Map.of());
    return reading.facts();
  }

  public Facts read(Scope scope) {
    Evaluation reading = new Evaluation(this, 0);
    Frame.run(reading, scope);
    return reading.facts();
  }

  /**
   * What a function gives for arguments of exactly these types. Branches that they rule out are
   * left out, here and in the functions that they are handed to.
   */
  public Body specialize(Routine routine, Map<Integer, Type> arguments) {
    return Frame.run(new Evaluation(this, 1), routine, null, arguments);
  }
}
