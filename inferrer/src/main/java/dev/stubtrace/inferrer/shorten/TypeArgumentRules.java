package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps the type arguments of a class within what its type parameters allow. */
record TypeArgumentRules(Evidence evidence) {

  /**
   * Looks at the outermost type alone. {@code IO[str | bytes]}, for one, becomes {@code IO[Any]}.
   */
  Type conforming(Type type) {
    if (!(type instanceof Type.Instance instance) || instance.arguments().isEmpty()) {
      return type;
    }
    Optional<ClassInfo> info = evidence.algebra().classes().infoOf(type);
    List<Type.Variable> parameters = info.map(ClassInfo::typeParameters).orElse(List.of());
    if (parameters.isEmpty() && evidence.codebase().holds(instance.name())) {
      parameters = evidence.solution().genericsOf(instance.name()).variables();
      if (parameters.size() != instance.arguments().size()
          || instance.arguments().stream().allMatch(Type.Unknown.class::isInstance)) {
        return Types.instance(instance.name());
      }
    }
    List<Type> arguments = new ArrayList<>(instance.arguments());
    for (int i = 0; i < Math.min(parameters.size(), arguments.size()); i++) {
      if (parameters.get(i).kind() != Type.Variable.Kind.TYPE_VAR && arguments.get(i).isDynamic()) {
        return Types.instance(instance.name());
      } else if (!allows(parameters.get(i), arguments.get(i))) {
        arguments.set(i, Types.ANY);
      }
    }
    return new Type.Instance(instance.name(), arguments);
  }

  private boolean allows(Type.Variable parameter, Type argument) {
    Program program = evidence.program();
    if (parameter.kind() != Type.Variable.Kind.TYPE_VAR
        || (parameter.bound() == null && parameter.constraints().isEmpty())) {
      return true;
    } else if (parameter.constraints().isEmpty() || argument instanceof Type.Variable) {
      return program.isAssignable(argument, parameter.upperBound());
    }
    return parameter.constraints().stream().anyMatch(one -> program.isAssignable(argument, one));
  }
}
