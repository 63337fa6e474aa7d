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
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Infers the types of a set of modules from their sources and a trace. */
public final class Inference {
  private final Evidence evidence;
  private final ClientEvidence clients;
  private final Map<Routine, InferredFunction> functions;
  private final Map<QualifiedName, InferredVariable> variables;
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
    ReachedLimits limits = Fixpoint.solve(evidence);

    // The clients, as a checker would read them against a draft of the stubs.
    LimitLog.Logged<List<String>> affordable =
        LimitLog.during(() -> ClientReader.affordable(clientFiles));
    Codebase whole = evidence.codebase().including(affordable.value());
    clients = new ClientReader(evidence, whole, Chooser.draft(evidence).asStubs()).read();

    // Propose, check and choose.
    Chooser chooser = Chooser.of(evidence, clients);
    functions = functionsBy(chooser, limits);
    functions.replaceAll(
        (routine, function) -> secrets.without(routine.definition().module(), function));
    Variables held = new Variables(evidence, chooser, clients, limits::during);
    variables = held.find();
    variables.replaceAll(
        (name, variable) ->
            new InferredVariable(
                secrets.without(name.module(), variable.inferred()),
                variable.qualifier(),
                variable.isRebound()));

    IdentityHashMap<Node, InferredFunction> byNode = new IdentityHashMap<>();
    functions.forEach((routine, function) -> byNode.put(routine.node(), function));
    inferredTypes =
        new InferredTypes(
            byNode,
            node ->
                evidence
                    .codebase()
                    .routineAt(node)
                    .map(new SeenCalls(evidence)::of)
                    .orElse(List.of()),
            variables,
            held.descriptors(),
            new GenericClasses(evidence).inferredClasses(type -> Shortener.ofPart(type, evidence)),
            limits.byName(),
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
    Map<Routine, InferredFunction> checked = new LinkedHashMap<>(functions);
    checked.replaceAll(
        (routine, function) ->
            routine.enclosing().isEmpty()
                ? fallbacks.apply(routine.definition()).of(function, routine.parameters())
                : function);
    Map<QualifiedName, InferredVariable> held = new HashMap<>(variables);
    held.keySet().removeIf(name -> !fallbacks.apply(name).equals(Fallback.NONE));
    return new BodyCheck(evidence, checked, held).run();
  }

  /**
   * Makes every choice again, for training. {@code onChoice} may be called from several threads.
   */
  public void replayChoices(Consumer<Example> onChoice) {
    Chooser chooser = Chooser.forTraining(evidence, clients, onChoice);
    WorkQueue.map(functions.keySet(), chooser::function);
    new Variables(evidence, chooser, clients, (name, work) -> work.get()).find();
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

  private Map<Routine, InferredFunction> functionsBy(Chooser chooser, ReachedLimits limits) {
    List<Routine> named =
        evidence.codebase().routines().stream()
            .filter(
                routine ->
                    routine.node() instanceof Stmt.FunctionDef || routine.enclosing().isEmpty())
            .toList();
    Iterator<InferredFunction> decided =
        WorkQueue.map(
                named,
                routine -> limits.during(routine.definition(), () -> chooser.function(routine)))
            .iterator();
    Map<Routine, InferredFunction> byRoutine = new LinkedHashMap<>();
    named.forEach(routine -> byRoutine.put(routine, decided.next()));
    return byRoutine;
  }
}
