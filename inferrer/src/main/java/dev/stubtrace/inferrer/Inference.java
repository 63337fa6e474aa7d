package dev.stubtrace.inferrer;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.body.BodyCheck;
import dev.stubtrace.inferrer.choose.Chooser;
import dev.stubtrace.inferrer.choose.Variables;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.ClientReader;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.documented.Documentation;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.inferrer.privacy.PrivateStrings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.SeenCalls;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.solve.Fixpoint;
import dev.stubtrace.inferrer.solve.ReachedLimits;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Infers the types of a set of modules from their sources and a trace. */
public final class Inference {
  private final Evidence evidence;
  private final ClientEvidence clients;
  private final PrivateStrings secrets;
  private final ReachedLimits limits;
  private final Chooser chooser;
  private final Variables variables;
  private final InferredTypes inferredTypes;

  /**
   * {@code clientFiles} are the tests and scripts that use the modules, the most telling first.
   * They are read, and never run.
   */
  public Inference(
      Program program,
      Trace trace,
      Collection<String> modules,
      List<ModuleFile> clientFiles,
      PrivateStrings secrets) {
    // The run, the docstrings and the source, until callers and callees agree on the plain types.
    evidence = evidenceOf(program, trace, modules);
    limits = Fixpoint.solve(evidence);

    // The clients, as a checker would read them against a draft of the stubs.
    LimitLog.Logged<List<String>> affordable =
        LimitLog.during(() -> ClientReader.affordable(clientFiles));
    Codebase codebase = evidence.codebase();
    Codebase whole = codebase.including(affordable.value());
    clients = new ClientReader(evidence, whole, Chooser.draft(evidence).asStubs()).read();

    // Propose, check and choose.
    this.secrets = secrets;
    chooser = Chooser.of(evidence, clients);
    variables = new Variables(evidence, chooser, clients, limits::during);
    inferredTypes =
        new InferredTypes(
            node -> codebase.routineAt(node).filter(Inference::isNamed).map(this::function),
            node -> codebase.routineAt(node).map(new SeenCalls(evidence)::of).orElse(List.of()),
            this::variable,
            variables.descriptors(),
            new GenericClasses(evidence).inferredClasses(type -> Shortener.ofPart(type, evidence)),
            limits::of,
            affordable.limits(),
            whole.importedNames(),
            evidence.documentation().conflicts(evidence.solution()));
  }

  public InferredTypes inferredTypes() {
    return inferredTypes;
  }

  /**
   * What is left for the sources, once some definitions have fallen back and the rest are fitted to
   * the bodies.
   */
  public SourceAnnotations forBodies(Function<QualifiedName, Fallback> fallbacks) {
    Map<Routine, InferredFunction> checked = new LinkedHashMap<>();
    for (Routine routine : namedRoutines()) {
      Fallback fallback =
          routine.enclosing().isEmpty() ? fallbacks.apply(routine.definition()) : Fallback.NONE;
      checked.put(routine, fallback.of(function(routine), routine.parameters()));
    }
    Map<QualifiedName, InferredVariable> held = new HashMap<>();
    for (QualifiedName name : variables.names()) {
      if (fallbacks.apply(name).equals(Fallback.NONE)) {
        held.put(name, variable(name).orElseThrow());
      }
    }
    return new BodyCheck(evidence, checked, held).run();
  }

  /**
   * Makes every choice again, for training. {@code onChoice} may be called from several threads.
   */
  public void replayChoices(Consumer<Example> onChoice) {
    Chooser again = Chooser.forTraining(evidence, clients, onChoice);
    Variables held = new Variables(evidence, again, clients, limits::during);
    WorkQueue.map(namedRoutines(), again::function);
    WorkQueue.map(held.names(), held::find);
  }

  private static Evidence evidenceOf(Program program, Trace trace, Collection<String> modules) {
    Codebase codebase =
        new Codebase(program, modules, new Replacements(program, trace).in(modules));
    Algebra algebra = Algebra.of(program);
    Overrides overrides = new Overrides(codebase);
    Observations observations = new Observations(codebase, overrides, trace, algebra);
    return new Evidence(
        codebase,
        algebra,
        overrides,
        observations,
        new Documentation(codebase, algebra, overrides, observations),
        new Interpreter(codebase, algebra, new Solution(new Store(), cell -> {})));
  }

  private InferredFunction function(Routine routine) {
    QualifiedName name = routine.definition();
    return secrets.without(name.module(), limits.during(name, () -> chooser.function(routine)));
  }

  private Optional<InferredVariable> variable(QualifiedName name) {
    return variables
        .find(name)
        .map(
            found ->
                new InferredVariable(
                    secrets.without(name.module(), found.inferred()),
                    found.qualifier(),
                    found.isRebound()));
  }

  private List<Routine> namedRoutines() {
    return evidence.codebase().routines().stream().filter(Inference::isNamed).toList();
  }

  /** A lambda has a name, and so an annotation, only where a module or a class assigns it. */
  private static boolean isNamed(Routine routine) {
    return routine.node() instanceof Stmt.FunctionDef || routine.enclosing().isEmpty();
  }
}
