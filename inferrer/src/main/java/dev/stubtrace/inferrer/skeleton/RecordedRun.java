package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.List;
import java.util.Optional;

/** Relates what the run showed to the sources as they are now. */
public record RecordedRun(Program program, Trace trace) {
  public Replacements replacements() {
    return new Replacements(program, trace);
  }

  /** A function of the run, as its module has it now. */
  record Located(ModuleScope module, Node node) {}

  /** Empty if its source has changed since, or is not at hand. */
  Optional<Located> locate(FunctionRef function) {
    return trace.files().stream()
        .filter(file -> file.path().equals(function.path()))
        .flatMap(file -> program.module(file.module()).stream())
        .filter(home -> !home.isStub())
        .flatMap(
            home ->
                program.outlineOf(home).find(function.qualname(), function.fingerprint()).stream()
                    .map(found -> new Located(home, found.node())))
        .findFirst();
  }

  /** The attributes seen on instances of this very class, sorted. */
  public List<String> attributes(QualifiedName type) {
    return trace.attributesOf(type.module(), type.qualname()).stream()
        .filter(seen -> seen.owner().fullName().equals(type.toString()))
        .map(Attribute::name)
        .distinct()
        .toList();
  }

  /** Whether a value is the function that this statement defines, or a descriptor around it. */
  boolean isDefinedBy(Shape value, Stmt.FunctionDef node, ModuleScope module) {
    if (value instanceof Shape.Function held) {
      return program.outlineOf(module).of(node).fingerprint().equals(held.function().fingerprint());
    }
    return value instanceof Shape.Container wrapper
        && wrapper.arguments().stream()
            .flatMap(List::stream)
            .anyMatch(one -> isDefinedBy(one, node, module));
  }
}
