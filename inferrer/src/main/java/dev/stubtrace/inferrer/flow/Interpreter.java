package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.BoundedCache;
import dev.stubtrace.inferrer.algebra.Question;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Evaluates functions, modules and class bodies with what is known of everything else. */
public final class Interpreter {

  final Codebase codebase;
  final Algebra algebra;

  final Insertions insertions;
  final OperationCache operations;
  final PublishedTypes published;
  private final Solution solution;
  private final BoundedCache<Question, LimitLog.Logged<Specialization>> specializations =
      new BoundedCache<>();

  /** The solution must not change between two calls of {@link #specialize}. */
  public Interpreter(Codebase codebase, Algebra algebra, Solution solution) {
    this(
        codebase,
        algebra,
        new Insertions(algebra),
        new OperationCache(),
        PublishedTypes.NONE,
        solution);
  }

  private Interpreter(
      Codebase codebase,
      Algebra algebra,
      Insertions insertions,
      OperationCache operations,
      PublishedTypes published,
      Solution solution) {
    this.published = published;
    this.operations = operations;

    this.insertions = insertions;
    this.codebase = codebase;
    this.algebra = algebra;

    this.solution = solution;
  }

  public Interpreter withSolution(Solution other) {
    return new Interpreter(codebase, algebra, insertions, operations, published, other);
  }

  /** One that reads a client, in a codebase that holds the client too. */
  public Interpreter forClient(Codebase withClients, PublishedTypes types) {
    return new Interpreter(withClients, algebra, insertions, new OperationCache(), types, solution);
  }

  public Solution solution() {
    return solution;
  }

  /** Reads a function, and those inside it, with a probe for each parameter. */
  public Summary read(Routine routine) {
    Evaluation reading = new Evaluation(this, Evaluation.Mode.GENERAL, List.of());
    Frame.run(reading, routine, null, Map.of());
    return reading.summary();
  }

  public Summary read(Scope scope) {
    Evaluation reading = new Evaluation(this, Evaluation.Mode.GENERAL, List.of());
    Frame.run(reading, scope);
    return reading.summary();
  }

  /**
   * What a function gives for arguments of exactly these types. Branches that they rule out are
   * left out, here and in the functions that they are handed to.
   */
  public Specialization specialize(Routine routine, Map<Integer, Type> arguments) {
    Type given =
        new Type.Tuple(
            IntStream.range(0, routine.parameters().size())
                .mapToObj(i -> arguments.getOrDefault(i, Types.NEVER))
                .toList());
    Evaluation reading = new Evaluation(this, Evaluation.Mode.SPECIALIZED, arguments.values());
    return specializations
        .get(
            new Question(routine, given),
            () ->
                LimitLog.during(
                    () ->
                        new Specialization(
                            Frame.run(reading, routine, null, arguments),
                            Set.copyOf(reading.failures()))))
        .reuse();
  }

  /** The lines at which a method fails if an attribute of its instance has exactly this type. */
  public List<Integer> failuresWith(Routine method, String attribute, Type type) {
    Evaluation reading = new Evaluation(this, Evaluation.Mode.SPECIALIZED, List.of(type));
    Reference self = new Reference.Name(method.parameters().get(0).name());
    reading.exactAttributes = Map.of(new Reference.Member(self, attribute), type);
    Frame.run(reading, method, null, Map.of());
    return reading.failures();
  }

  /**
   * What a call of a decorated function gives, with the probe of its result for whatever it gives
   * itself. Unknown if the decorators change nothing, or if that cannot be told.
   */
  public Type decoratedResult(Routine routine) {
    return new DecoratorEffects(this, routine).result();
  }
}
