package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.stream.Collectors;

/** Holds a class of a stub against the constructor that a library generated for it. */
record GeneratedConstructors(Comparison context) {
  void check(ClassScope declared, ClassScope actual) {
    ClassInfo info = context.declared(declared);
    ClassInfo source = context.sources().declarations().classInfo(actual);
    if (info.hasUnknownAncestor()
        || !source.mayBeReshaped()
        || source.ownMember("__init__").isPresent()) {
      return;
    }
    if (context.run().onlyValue(declared.name().qualname(), "__init__").orElse(null)
            instanceof Shape.Generated generated
        && !generated.parameters().isEmpty()) {
      List<Shape.Parameter> parameters =
          generated.parameters().stream().skip(1).filter(one -> !one.isVariadic()).toList();
      if (parameters.stream().allMatch(one -> isInSource(one, source))
          && !(takes(info, parameters, false)
              && takes(info, parameters, true)
              && takes(
                  info, parameters.stream().filter(one -> !one.hasDefault()).toList(), true))) {
        context
            .stub()
            .error(
                declared.node().nameSpan(),
                Code.RUNTIME_CONSTRUCTOR,
                "%s takes (%s) at run time, which the stub does not allow; declare that __init__"
                    .formatted(
                        declared.name().qualname(),
                        parameters.stream()
                            .map(one -> one.name() + (one.hasDefault() ? "=..." : ""))
                            .collect(Collectors.joining(", "))));
      }
    }
  }

  private static boolean isInSource(Shape.Parameter parameter, ClassInfo source) {
    return source
        .lookUp(parameter.name())
        .or(() -> source.lookUp("_" + parameter.name()))
        .isPresent();
  }

  private boolean takes(ClassInfo info, List<Shape.Parameter> parameters, boolean byKeyword) {
    List<Argument> arguments =
        parameters.stream()
            .map(
                one ->
                    one.kind() == ParameterNode.Kind.KEYWORD_ONLY
                            || (byKeyword && one.kind() != ParameterNode.Kind.POSITIONAL_ONLY)
                        ? Argument.keyword(one.name(), Types.UNKNOWN)
                        : Argument.positional(Types.UNKNOWN))
            .toList();
    return context
        .program()
        .call(new Type.ClassObject(Types.instance(info.name())), arguments)
        .success()
        .isPresent();
  }
}
