package dev.stubtrace.inferrer;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.evidence.Observations;
import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.inferrer.finding.FunctionFinding;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.present.VariableFindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.Propagation;
import dev.stubtrace.inferrer.reconcile.Reconciler;
import dev.stubtrace.inferrer.signature.Generalizer;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Infers the types of a set of modules from their sources and a trace. */
public final class Inference {
  private Inference() {}

  public static Findings infer(Program program, Trace trace, Collection<String> modules) {
    Codebase codebase = new Codebase(program, modules);
    Algebra algebra = Algebra.of(program);
    // Clean the evidence.
    Observations observations = new Observations(codebase, trace, algebra);
    // Add what the source shows, and join.
    Evidence evidence = Propagation.run(codebase, algebra, observations);
    // Generalize.
    Presentation presentation = new Presentation(evidence);
    GenericClasses generics = new GenericClasses(evidence, presentation::of);
    Map<Routine, FunctionFinding> general =
        generalize(codebase, new Generalizer(evidence, generics, presentation));
    // Reconcile.
    IdentityHashMap<Node, FunctionFinding> functions = new IdentityHashMap<>();
    Reconciler.reconcile(evidence, generics, general)
        .forEach((routine, finding) -> functions.put(routine.node(), finding));
    return new Findings(
        functions,
        new VariableFindings(evidence, generics, presentation).find(),
        generics.findings());
  }

  private static Map<Routine, FunctionFinding> generalize(
      Codebase codebase, Generalizer generalizer) {
    return codebase.routines().parallelStream()
        .filter(
            routine -> routine.node() instanceof Stmt.FunctionDef || routine.enclosing().isEmpty())
        .collect(
            Collectors.toMap(
                routine -> routine,
                generalizer::generalize,
                (one, other) -> one,
                LinkedHashMap::new));
  }
}
