package dev.stubtrace.inferrer;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.client.Clients;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.documented.Documentation;
import dev.stubtrace.inferrer.documented.DocumentedFindings;
import dev.stubtrace.inferrer.evidence.Observations;
import dev.stubtrace.inferrer.fact.Knowledge;
import dev.stubtrace.inferrer.fact.Store;
import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.inferrer.finding.FunctionFinding;
import dev.stubtrace.inferrer.finding.VariableFinding;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.present.VariableFindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.reconcile.Reconciler;
import dev.stubtrace.inferrer.signature.Generalizer;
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
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Infers the types of a set of modules from their sources and a trace. */
public final class Inference {
  private Inference() {}

  /**
   * {@code clients} are the tests and scripts that use the modules, the most telling first. They
   * are read, and never run.
   */
  public static Findings infer(
      Program program, Trace trace, Collection<String> modules, List<ModuleFile> clients) {
    Codebase codebase =
        new Codebase(program, modules, new Replacements(program, trace).in(modules));
    Algebra algebra = Algebra.of(program);

    // Clean the evidence.
    Observations observations = new Observations(codebase, trace, algebra);
    Overrides overrides = new Overrides(codebase);
    Documentation documentation = new Documentation(codebase, algebra, overrides, observations);

    // Add what the source shows, until callers and callees agree.
    Interpreter interpreter =
        new Interpreter(codebase, algebra, new Knowledge(new Store(), cell -> {}));
    Evidence evidence =
        new Evidence(codebase, algebra, overrides, observations, documentation, interpreter);
    ReachedLimits limits = Fixpoint.solve(evidence);

    // Generalize.
    Map<Routine, FunctionFinding> general = generalize(evidence, limits);
    VariableFindings held = new VariableFindings(evidence, limits::during);
    Map<QualifiedName, VariableFinding> variables = held.find();

    // Follow the docstrings.
    var documented = new DocumentedFindings(documentation, codebase, algebra, evidence.knowledge());
    general = documented.ofFunctions(general);
    variables = documented.ofVariables(variables);

    // Fit the clients, and then the overridden methods.
    LimitLog.Logged<List<String>> affordable = LimitLog.during(() -> Clients.affordable(clients));
    Clients users = new Clients(evidence, affordable.value(), general, variables);
    general = users.fittedFunctions();
    variables = users.fittedVariables();
    IdentityHashMap<Node, FunctionFinding> functions = new IdentityHashMap<>();
    Reconciler.reconcile(evidence, general)
        .forEach((routine, finding) -> functions.put(routine.node(), finding));
    return new Findings(
        functions,
        variables,
        held.descriptors(),
        new GenericClasses(evidence).findings(new Presentation(evidence)::of),
        limits.byName(),
        affordable.limits(),
        users.importedNames(),
        documentation.conflicts(evidence.knowledge()));
  }

  private static Map<Routine, FunctionFinding> generalize(Evidence evidence, ReachedLimits limits) {
    Generalizer generalizer = new Generalizer(evidence);
    List<Routine> named =
        evidence.codebase().routines().stream()
            .filter(
                routine ->
                    routine.node() instanceof Stmt.FunctionDef || routine.enclosing().isEmpty())
            .toList();
    Iterator<FunctionFinding> findings =
        WorkQueue.map(
                named,
                routine ->
                    limits.during(routine.definition(), () -> generalizer.generalize(routine)))
            .iterator();
    Map<Routine, FunctionFinding> byRoutine = new LinkedHashMap<>();
    named.forEach(routine -> byRoutine.put(routine, findings.next()));
    return byRoutine;
  }
}
