package dev.stubtrace.inferrer;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.body.BodyFit;
import dev.stubtrace.inferrer.client.Clients;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.documented.Documentation;
import dev.stubtrace.inferrer.documented.DocumentedFindings;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.present.VariableFindings;
import dev.stubtrace.inferrer.privacy.PrivateStrings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.reconcile.Reconciler;
import dev.stubtrace.inferrer.signature.Generalizer;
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
import java.util.function.Function;

/** Infers the types of a set of modules from their sources and a trace. */
public final class Inference {
  private final Evidence evidence;
  private final Map<Routine, InferredFunction> functions;
  private final Map<QualifiedName, InferredVariable> variables;
  private final InferredTypes inferredTypes;

  private Inference(
      Evidence evidence,
      Map<Routine, InferredFunction> functions,
      Map<QualifiedName, InferredVariable> variables,
      InferredTypes inferredTypes) {
    this.evidence = evidence;
    this.functions = functions;
    this.variables = variables;
    this.inferredTypes = inferredTypes;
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
        (routine, finding) ->
            routine.enclosing().isEmpty()
                ? fallbacks.apply(routine.definition()).of(finding, routine.parameters())
                : finding);
    Map<QualifiedName, InferredVariable> held = new HashMap<>(variables);
    held.keySet().removeIf(name -> !fallbacks.apply(name).equals(Fallback.NONE));
    return new BodyFit(evidence, checked, held).fit();
  }

  /**
   * {@code clients} are the tests and scripts that use the modules, the most telling first. They
   * are read, and never run.
   */
  public static Inference of(
      Program program,
      Trace trace,
      Collection<String> modules,
      List<ModuleFile> clients,
      PrivateStrings secrets) {
    Codebase codebase =
        new Codebase(program, modules, new Replacements(program, trace).in(modules));
    Algebra algebra = Algebra.of(program);

    // Clean the evidence.
    Overrides overrides = new Overrides(codebase);
    Observations observations = new Observations(codebase, overrides, trace, algebra);
    Documentation documentation = new Documentation(codebase, algebra, overrides, observations);

    // Add what the source shows, until callers and callees agree.
    Interpreter interpreter =
        new Interpreter(codebase, algebra, new Solution(new Store(), cell -> {}));
    Evidence evidence =
        new Evidence(codebase, algebra, overrides, observations, documentation, interpreter);
    ReachedLimits limits = Fixpoint.solve(evidence);

    // Generalize.
    Map<Routine, InferredFunction> general = generalize(evidence, limits);
    VariableFindings held = new VariableFindings(evidence, limits::during);
    Map<QualifiedName, InferredVariable> variables = held.find();

    // Follow the docstrings.
    var documented = new DocumentedFindings(documentation, codebase, algebra, evidence.solution());
    general = documented.ofFunctions(general);
    variables = documented.ofVariables(variables);

    // Fit the clients, and then the overridden methods.
    LimitLog.Logged<List<String>> affordable = LimitLog.during(() -> Clients.affordable(clients));
    Clients users = new Clients(evidence, affordable.value(), general, variables);
    general = users.fittedFunctions();
    variables = users.fittedVariables();
    IdentityHashMap<Node, InferredFunction> functions = new IdentityHashMap<>();
    general = Reconciler.reconcile(evidence, general);
    general.replaceAll(
        (routine, finding) -> secrets.without(routine.definition().module(), finding));
    variables.replaceAll(
        (name, finding) ->
            new InferredVariable(
                secrets.without(name.module(), finding.inferred()),
                finding.qualifier(),
                finding.isRebound()));
    general.forEach((routine, finding) -> functions.put(routine.node(), finding));
    return new Inference(
        evidence,
        general,
        variables,
        new InferredTypes(
            functions,
            variables,
            held.descriptors(),
            new GenericClasses(evidence).inferredClasses(new Presentation(evidence)::of),
            limits.byName(),
            affordable.limits(),
            users.importedNames(),
            documentation.conflicts(evidence.solution())));
  }

  private static Map<Routine, InferredFunction> generalize(
      Evidence evidence, ReachedLimits limits) {
    Generalizer generalizer = new Generalizer(evidence);
    List<Routine> named =
        evidence.codebase().routines().stream()
            .filter(
                routine ->
                    routine.node() instanceof Stmt.FunctionDef || routine.enclosing().isEmpty())
            .toList();
    Iterator<InferredFunction> inferredTypes =
        WorkQueue.map(
                named,
                routine ->
                    limits.during(routine.definition(), () -> generalizer.generalize(routine)))
            .iterator();
    Map<Routine, InferredFunction> byRoutine = new LinkedHashMap<>();
    named.forEach(routine -> byRoutine.put(routine, inferredTypes.next()));
    return byRoutine;
  }
}
