package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Evaluates the statements that define a name: functions, classes and imports. */
final class DefinitionStatements {
  private final Frame frame;
  private final Map<String, Symbol> imported = new HashMap<>();

  DefinitionStatements(Frame frame) {
    this.frame = frame;
  }

  Optional<Symbol> importedAs(String name) {
    return Optional.ofNullable(imported.get(name));
  }

  /** Decorators are called, so that what they are given, and what is asked of them, is noted. */
  void define(Stmt.FunctionDef function) {
    if (frame.routine == null && !frame.reading.readsClient()) {
      function.decorators().forEach(frame.expressions::evaluate);
      frame.codebase.routineAt(function).ifPresent(this::passDefaults);
      return;
    }
    Type plain = function(function);
    Type value = plain;
    for (int i = function.decorators().size() - 1; i >= 0; i--) {
      Expr decorator = function.decorators().get(i);
      Type callee = frame.expressions.evaluate(decorator);
      if (Probe.isProbe(callee)) {
        value = frame.calls.value(callee, List.of(Argument.positional(value)), false);
      } else if (frame.reading.readsClient() || callee instanceof Type.ClassObject) {
        value = frame.calls.callee(decorator, List.of(Argument.positional(value)));
      }
    }
    if (frame.routine != null) {
      boolean isReplaced =
          Probe.in(value).filter(probe -> !probe.isInParameter()).isPresent()
              || (value instanceof Type.Instance made && frame.codebase.holds(made.name()));
      frame.variables.assign(
          function.name(), isReplaced ? value : plain, isReplaced ? null : Provenance.of(function));
    }
  }

  void define(Stmt.TypeAlias alias) {
    if (frame.routine != null) {
      frame.variables.assign(alias.name().id(), Types.typing("TypeAliasType"), null);
    }
  }

  /** Reads a nested function where it is defined, and gives any function as a value. */
  Type function(Node definition) {
    Optional<Routine> found = frame.codebase.routineAt(definition);
    if (found.isEmpty()) {
      return Types.UNKNOWN_FUNCTION;
    }
    Routine routine = found.get();
    passDefaults(routine);
    if (routine.enclosing().isPresent()) {
      frame.reading.makers().put(routine, frame);
      Body body = Frame.run(frame.reading, routine, frame, Map.of());
      if (frame.reading.isDecorating()) {
        return frame.routineCalls.asClosure(routine, body);
      }
    }
    return frame.routineCalls.asValue(routine, false);
  }

  private void passDefaults(Routine routine) {
    for (int position : routine.argumentPositions()) {
      Expr value = routine.defaultOf(position);
      if (value != null) {
        frame.flow(
            new Slot.OfParameter(routine, position),
            frame.expressions.evaluate(value),
            Flow.Kind.DEFAULT);
      }
    }
  }

  /** A class inside a function has no name in a stub, so it stands for its first base. */
  void define(Stmt.ClassDef type) {
    if (frame.routine != null) {
      Type base =
          type.bases().isEmpty() ? Types.UNKNOWN : frame.expressions.evaluate(type.bases().get(0));
      boolean isRoot = base.equals(new Type.ClassObject(Types.OBJECT));
      frame.variables.assign(type.name(), isRoot ? Types.UNKNOWN : base, null);
      type.body().stream().filter(Stmt.FunctionDef.class::isInstance).forEach(this::function);
    }
  }

  /** The program model already knows the imports that stand outside functions. */
  void importModules(Stmt.Import statement) {
    if (frame.routine == null) {
      return;
    }
    var names = frame.program.names();
    for (var alias : statement.names()) {
      String module =
          alias.asname() == null ? ModuleNames.parts(alias.name()).get(0) : alias.name();
      String name = Objects.requireNonNullElse(alias.asname(), module);
      names
          .imported(frame.scope.module(), module)
          .ifPresent(found -> imported.put(name, found.asSymbol()));
    }
  }

  void importMembers(Stmt.ImportFrom statement) {
    if (frame.routine == null) {
      return;
    }
    var names = frame.program.names();
    ModuleScope importer = frame.scope.module();
    for (var alias : statement.names()) {
      String name = Objects.requireNonNullElse(alias.asname(), alias.name());
      names
          .imported(importer, importer.sourceOf(statement))
          .flatMap(module -> names.member(module, alias.name()))
          .ifPresent(found -> imported.put(name, found));
    }
  }
}
