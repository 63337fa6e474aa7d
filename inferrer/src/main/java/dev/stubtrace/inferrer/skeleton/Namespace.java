package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A module or a class body, with all that is known about the names in it. */
record Namespace(
    Program program,
    Findings findings,
    RunFacts run,
    Map<QualifiedName, Fallback> fallbacks,
    Site site) {
  Namespace at(Site inner) {
    return new Namespace(program, findings, run, fallbacks, inner);
  }

  Scope scope() {
    return site.scope();
  }

  ModuleScope module() {
    return scope().module();
  }

  /** The class whose body this is. */
  Optional<ClassInfo> owner() {
    return scope() instanceof ClassScope body
        ? Optional.of(program.declarations().classInfo(body))
        : Optional.empty();
  }

  boolean isClass() {
    return scope() instanceof ClassScope;
  }

  Terms terms() {
    return new Terms(new NameReferences(program, site));
  }

  Fallback fallback(String name) {
    return fallbacks.getOrDefault(scope().name().member(name), Fallback.NONE);
  }

  /** What a name of this scope held once the module had been imported. */
  List<Shape> held(String name) {
    return run.namespace(scope().name().qualname()).getOrDefault(name, List.of());
  }

  /** The dotted name of the definition that an expression names, such as {@code enum.auto}. */
  String nameOf(Expr expression) {
    return program.declarations().canonicalName(site, expression);
  }
}
