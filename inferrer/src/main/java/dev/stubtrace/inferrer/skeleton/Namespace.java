package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.runtime.RuntimeClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A module or a class body, with all that is known about the names in it.
 *
 * @param dynamic is shared by all modules, since many ask about the one that holds their decorators
 */
public record Namespace(
    InferredTypes inferredTypes,
    RecordedRun run,
    Map<ModuleScope, DynamicBindings> dynamic,
    Map<QualifiedName, Fallback> fallbacks,
    Site site) {
  public Program program() {
    return run.program();
  }

  public Namespace in(Scope other) {
    return new Namespace(inferredTypes, run, dynamic, fallbacks, program().site(other));
  }

  public DynamicBindings dynamicBindings() {
    return dynamic.computeIfAbsent(module(), DynamicBindings::new);
  }

  /** What the run showed of this module's names. */
  public RecordedInterface recorded() {
    return run.trace().interfaceOf(module().file().name());
  }

  /** What the source makes of a name of any scope. */
  public List<Definition> definitionsOf(Symbol symbol) {
    return new NameBinding(symbol, symbol.declaration()).definitions(in(symbol.scope()));
  }

  /**
   * What was inferred for a variable of any scope, be it a function's or one that only the run
   * made.
   */
  public Annotation inferred(QualifiedName name) {
    return inferredTypes
        .variable(name)
        .filter(unused -> !fallbacks.getOrDefault(name, Fallback.NONE).usesNothing())
        .map(found -> Annotation.of(found.inferred()))
        .orElse(Annotation.UNKNOWN);
  }

  /** A variable of any scope that no statement declares, with the type that was inferred for it. */
  public Definition.Variable undeclared(QualifiedName name) {
    return Definition.Variable.of(name.simpleName(), inferred(name));
  }

  /** The full name of a member of this scope. */
  public QualifiedName qualified(String name) {
    return scope().name().member(name);
  }

  boolean isRebound(String name) {
    return inferredTypes.isRebound(qualified(name));
  }

  /** The same scope, for a function of it that stands under another name elsewhere. */
  Namespace lending(QualifiedName borrower) {
    Fallback fallback = fallbacks.getOrDefault(borrower, Fallback.NONE);
    Map<QualifiedName, Fallback> lent = Map.of(qualified(borrower.simpleName()), fallback);
    return new Namespace(inferredTypes, run, dynamic, lent, site);
  }

  public Scope scope() {
    return site.scope();
  }

  public ModuleScope module() {
    return scope().module();
  }

  /** The class whose body this is. */
  public Optional<ClassInfo> owner() {
    return scope() instanceof ClassScope body
        ? Optional.of(program().declarations().classInfo(body))
        : Optional.empty();
  }

  public boolean isClass() {
    return scope() instanceof ClassScope;
  }

  Terms terms() {
    return new Terms(new NameReferences(program(), site, Set.of()));
  }

  Fallback fallback(String name) {
    return fallbacks.getOrDefault(qualified(name), Fallback.NONE);
  }

  /** What a name of this scope held once the module had been imported. */
  public List<Shape> held(String name) {
    return recorded().held(scope().name().qualname(), name);
  }

  /** The dotted name of the definition that an expression names, such as {@code enum.auto}. */
  String nameOf(Expr expression) {
    return program().declarations().canonicalName(site, expression);
  }

  /** Whether a function of this scope has a decorator with that meaning. */
  boolean has(Stmt.FunctionDef function, Decorator meaning) {
    return Decorator.ofAll(site, function.decorators()).contains(meaning);
  }

  /** The declaration of a class that the run saw. */
  public Optional<ClassInfo> declared(ClassRef type) {
    Optional<QualifiedName> standard =
        type.origin() == Origin.ELSEWHERE
            ? new RuntimeClasses(program().names()).inTypeshed(type.module(), type.qualname())
            : Optional.empty();
    QualifiedName name = standard.orElse(new QualifiedName(type.module(), type.qualname()));
    return type.origin() == Origin.TEST || !ModuleNames.isValid(name.module())
        ? Optional.empty()
        : program().classInfo(name);
  }

  public Optional<ClassInfo> classOf(Shape value) {
    return value.instanceClass().flatMap(this::declared);
  }

  /** The descriptor that stood for an attribute of this class, or of its subclasses. */
  public Optional<InferredDescriptor> descriptor(String name) {
    return owner().stream()
        .flatMap(type -> type.mro().stream())
        .flatMap(type -> inferredTypes.descriptor(type.name().member(name)).stream())
        .findFirst();
  }
}
