package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the names of a module that the run bound to another kind of thing than the source shows: a
 * function that a decorator made a command of, or a variable that is a class.
 */
public record Replacements(Program program, Trace trace) {
  public Set<QualifiedName> in(Collection<String> modules) {
    return modules.stream()
        .flatMap(name -> program.module(name).stream())
        .flatMap(module -> module.symbols().stream())
        .filter(this::isReplaced)
        .map(Symbol::name)
        .collect(Collectors.toSet());
  }

  public boolean isReplaced(Symbol symbol) {
    if (!(symbol.scope() instanceof ModuleScope) || !isDecorated(symbol)) {
      return false;
    }
    RecordedInterface run = trace.interfaceOf(symbol.name().module());
    String name = symbol.name().qualname();
    List<Shape> held = run.held("", name);
    if (symbol.declaration() instanceof Declaration.OfClass) {
      Optional<String> own = Optional.of(symbol.name().toString());
      return !held.isEmpty()
          && held.stream()
              .allMatch(value -> value.instanceClass().map(ClassRef::fullName).equals(own));
    }
    return run.isComplete()
        && !held.isEmpty()
        && !run.isWrapper("", name)
        && held.stream()
            .noneMatch(
                value ->
                    value.isFunction()
                        || value instanceof Shape.Unseen
                        || value instanceof Shape.Mock
                        || passesCallsOn(value));
  }

  /**
   * The class that a call made for a module's variable, where no stub or statement describes it.
   */
  public Optional<ClassRef> classMadeFor(Symbol symbol) {
    if (symbol.declarations().size() > 1
        || !(symbol.declaration() instanceof Declaration.OfVariable variable)
        || !(variable.value() instanceof Expr.Call)
        || variable.annotation() != null) {
      return Optional.empty();
    }
    RecordedInterface run = trace.interfaceOf(symbol.name().module());
    return run.onlyValue("", symbol.name().qualname())
        .filter(value -> run.isComplete() && program.classInfo(symbol.name()).isEmpty())
        .map(value -> value instanceof Shape.ClassObject object ? object.type() : null)
        .filter(
            type ->
                type.origin() != Origin.JAVA
                    && (type.fullName().equals(symbol.name().toString())
                        || (!type.importable()
                            && !run.namesIn(symbol.name().qualname()).isEmpty())));
  }

  /** Whether it is an object of the project whose {@code __call__} takes any arguments. */
  public boolean passesCallsOn(Shape value) {
    return value
        .instanceClass()
        .filter(type -> type.origin() == Origin.TRACED)
        .flatMap(type -> program.classInfo(new QualifiedName(type.module(), type.qualname())))
        .flatMap(info -> info.lookUp("__call__"))
        .stream()
        .flatMap(call -> program.typeOf(call).signatures().stream())
        .anyMatch(call -> call.parameters().size() > 1 && call.fixedParameters().size() == 1);
  }

  private static boolean isDecorated(Symbol symbol) {
    return (symbol.declaration() instanceof Declaration.OfFunction function
            && !function.node().decorators().isEmpty())
        || (symbol.declaration() instanceof Declaration.OfClass type
            && (!type.node().decorators().isEmpty() || symbol.declarations().size() > 1));
  }
}
