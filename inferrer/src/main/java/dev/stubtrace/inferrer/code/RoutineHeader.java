package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.WrittenAnnotations;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the header of a function says.
 *
 * @param receiver {@code Self} for a method, and its class for a class method
 * @param writtenParameters one for each parameter; a tuple for {@code *args}, a dict for {@code
 *     **kwargs}
 * @param makesContextManager whether {@code contextlib} wraps it
 * @param wrappers the other decorators whose effect is the result of a call, the outermost first
 */
public record RoutineHeader(
    Optional<Type> receiver,
    List<Optional<Type>> writtenParameters,
    Optional<Type> writtenResult,
    Set<Decorator> decorators,
    boolean makesContextManager,
    List<Expr> wrappers) {
  private static final Set<String> CONTEXT_DECORATORS =
      Set.of("contextlib.contextmanager", "contextlib.asynccontextmanager");

  static RoutineHeader ofLambda(Expr.Lambda lambda) {
    List<Optional<Type>> unwritten =
        Collections.nCopies(lambda.parameters().size(), Optional.empty());
    return new RoutineHeader(
        Optional.empty(), unwritten, Optional.empty(), Set.of(), false, List.of());
  }

  static RoutineHeader read(Program program, Scope scope, Stmt.FunctionDef node, boolean isNested) {
    Site site = program.site(isNested ? scope.module() : scope);
    FunctionInfo info =
        isNested
            ? program.declarations().function(site, node)
            : program.declarations().function(scope, node);
    WrittenAnnotations written = WrittenAnnotations.of(scope.module().parsed(), node);
    List<Optional<Type>> parameters = new ArrayList<>();
    for (int i = 0; i < node.parameters().size(); i++) {
      Type type = asVariable(node.parameters().get(i), info.signature().parameters().get(i).type());
      parameters.add(written.parameters().get(i).map(annotation -> type));
    }
    Predicate<Expr> isForContext =
        decorator ->
            CONTEXT_DECORATORS.contains(program.declarations().canonicalName(site, decorator));
    List<Expr> wrappers =
        node.decorators().stream()
            .filter(one -> Decorator.of(site, one).isEmpty() && !isForContext.test(one))
            .toList();
    Optional<Type> receiver =
        !isNested && scope instanceof ClassScope body
            ? receiver(program.declarations().classInfo(body), info)
            : Optional.empty();
    return new RoutineHeader(
        receiver,
        parameters,
        written.result().map(annotation -> info.declaredResult()),
        info.decorators(),
        node.decorators().stream().anyMatch(isForContext),
        wrappers);
  }

  public boolean has(Decorator decorator) {
    return decorators.contains(decorator);
  }

  public boolean isGetter() {
    return has(Decorator.PROPERTY) || has(Decorator.CACHED_PROPERTY);
  }

  public boolean isAccessor() {
    return isGetter() || has(Decorator.SETTER) || has(Decorator.DELETER);
  }

  /** {@code Self} in its class; Unknown for a function without a receiver. */
  public Type selfType() {
    return receiver
        .map(type -> type instanceof Type.ClassObject object ? object.instance() : type)
        .orElse(Types.UNKNOWN);
  }

  public boolean takesClass() {
    return receiver.filter(Type.ClassObject.class::isInstance).isPresent();
  }

  private static Optional<Type> receiver(ClassInfo owner, FunctionInfo info) {
    String name = info.node().name();
    var parameters = info.signature().parameters();
    boolean isStatic = info.is(Decorator.STATIC_METHOD) && !name.equals("__new__");
    if (isStatic || parameters.isEmpty() || !parameters.get(0).isPositional()) {
      return Optional.empty();
    }
    Type self = new Type.Self(owner.selfType());
    boolean takesClass = info.is(Decorator.CLASS_METHOD) || Declarations.takesClassImplicitly(name);
    return Optional.of(takesClass ? new Type.ClassObject(self) : self);
  }

  /** What the body sees in a parameter that has this annotation. */
  static Type asVariable(ParameterNode parameter, Type annotated) {
    return switch (parameter.kind()) {
      case VAR_POSITIONAL -> Types.variadicTuple(annotated);
      case VAR_KEYWORD ->
          annotated instanceof Type.Unpacked keywords
              ? keywords.packed()
              : Types.dict(Types.STR, annotated);
      default -> annotated;
    };
  }
}
