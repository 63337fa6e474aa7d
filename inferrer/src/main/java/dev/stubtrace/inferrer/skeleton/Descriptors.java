package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognizes home-made properties and class methods by what their decorators give. */
record Descriptors(Namespace place) {
  /** The standard decorator that a method behaves as if it had. */
  Optional<Decorator> roleOf(Stmt.FunctionDef method) {
    Stream<ClassInfo> declared =
        method.decorators().stream()
            .limit(1)
            .map(place.site()::meaning)
            .flatMap(meaning -> place.program().declarations().classOf(meaning).stream());
    Stream<ClassInfo> seen =
        place.held(method.name()).stream().flatMap(value -> place.classOf(value).stream());
    return Stream.concat(seen, declared).flatMap(type -> role(type, method).stream()).findFirst();
  }

  private static Optional<Decorator> role(ClassInfo descriptor, Stmt.FunctionDef method) {
    if (descriptor.derivesFrom(QualifiedName.builtin("classmethod"))) {
      return Optional.of(Decorator.CLASS_METHOD);
    } else if (descriptor.derivesFrom(QualifiedName.builtin("staticmethod"))) {
      return Optional.of(Decorator.STATIC_METHOD);
    } else if (descriptor.derivesFrom(QualifiedName.builtin("property"))) {
      return Optional.of(Decorator.PROPERTY);
    }
    boolean computesValue =
        method.parameters().size() == 1
            && descriptor.lookUp("__get__").isPresent()
            && descriptor.lookUp("__call__").isEmpty();
    return computesValue ? Optional.of(Decorator.CACHED_PROPERTY) : Optional.empty();
  }
}
