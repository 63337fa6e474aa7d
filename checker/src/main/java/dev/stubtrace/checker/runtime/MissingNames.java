package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.source.PossibleNames;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the public names that only a run shows, and that a stub lacks. */
record MissingNames(Comparison context, PossibleNames possible) {
  private static final Span TOP = new Span(0, 0);

  void inModule(ModuleScope source) {
    ModuleScope stub = context.stub().module();
    Names names = context.program().names();
    if (source.symbol("__getattr__").isPresent() && !stub.isOpen()) {
      report(
          TOP,
          context.run().servedNames().stream()
              .filter(name -> !name.startsWith("_") && names.member(stub, name).isEmpty()),
          "the module's __getattr__ serves");
    }
    if (source.symbol("__all__").isPresent()
        && context.sources().names().exports().all(source).isEmpty()) {
      Set<String> offered = names.exports().starNames(stub);
      report(
          TOP,
          context.run().exports().orElse(List.of()).stream()
              .filter(
                  name ->
                      !offered.contains(name)
                          && context.sources().names().member(source, name).isPresent()),
          "__all__ lists at run time");
    }
  }

  /** Methods that were attached to a class, and the members of an enum. */
  void inClass(ClassScope declared, ClassScope actual) {
    ClassInfo info = context.declared(declared);
    String scope = declared.name().qualname();
    report(
        declared.node().nameSpan(),
        context.run().namesIn(scope).stream()
            .filter(
                name ->
                    !name.startsWith("_")
                        && actual.symbol(name).isEmpty()
                        && possible.mayHave(actual, name))
            .filter(
                name ->
                    context.run().held(scope, name).stream()
                        .allMatch(
                            value ->
                                isAttached(value, scope)
                                    || (info.isEnum()
                                        && value
                                            .instanceClass()
                                            .filter(type -> type.qualname().equals(scope))
                                            .isPresent())))
            .filter(name -> context.program().member(info.selfType(), name).isEmpty()),
        scope + " has at run time");
  }

  /** A method of the class itself has left the source since. */
  private static boolean isAttached(Shape value, String scope) {
    return value instanceof Shape.Function function
        && !function.function().qualname().startsWith(scope + ".");
  }

  private void report(Span place, Stream<String> names, String source) {
    String listed = names.collect(Collectors.joining(", "));
    if (!listed.isEmpty()) {
      context
          .stub()
          .error(
              place, Code.RUNTIME_MISSING, "the stub lacks %s, which %s".formatted(listed, source));
    }
  }
}
