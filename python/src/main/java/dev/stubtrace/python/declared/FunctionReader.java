package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.TypeExpressionListener.Fault;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a {@code def} into its signature. */
final class FunctionReader {
  private static final Set<String> IMPLICIT_CLASS_METHODS =
      Set.of("__new__", "__init_subclass__", "__class_getitem__");

  private final Stmt.FunctionDef node;
  private final WrittenAnnotations written;
  private final Set<Decorator> decorators;
  private final TypeParameters typeParameters;
  private final Site site;

  FunctionReader(Site outer, Stmt.FunctionDef node) {
    this.node = node;
    this.written = WrittenAnnotations.of(outer.scope().module().parsed(), node);
    this.decorators = Decorator.ofAll(outer, node.decorators());
    String owner = outer.scope().name().member(node.name()).toString();
    this.typeParameters = TypeParameters.bindFree(outer, owner, node.typeParams(), written.all());
    this.site = typeParameters.site();
  }

  static boolean isImplicitClassMethod(String name) {
    return IMPLICIT_CLASS_METHODS.contains(name);
  }

  FunctionInfo read() {
    List<Parameter> parameters = new ArrayList<>();
    int positionalOnly = positionalOnlyByName();
    for (var parameter : node.parameters()) {
      int index = parameters.size();
      Kind kind =
          index < positionalOnly ? Kind.POSITIONAL_ONLY : Kind.valueOf(parameter.kind().name());
      Type type =
          written
              .parameters()
              .get(index)
              .map(annotation -> parameterType(kind, annotation))
              .orElseGet(() -> unannotated(index, kind));
      parameters.add(new Parameter(parameter.name(), kind, type, parameter.defaultValue() != null));
    }
    Type result = written.result().map(site::type).orElse(isInit() ? Types.NONE : Types.UNKNOWN);
    Type returned =
        node.isAsync() && !FunctionBodies.yields(node)
            ? Types.typing("Coroutine", Types.ANY, Types.ANY, result)
            : result;
    Signature signature = scoped(new Signature(parameters, returned));
    return new FunctionInfo(node, typeParameters, signature, result, decorators);
  }

  /** Variables that occur only in a returned callable belong to that callable. */
  private Signature scoped(Signature signature) {
    List<Type.Variable> own = typeParameters.variables();
    if (!own.isEmpty() && signature.result() instanceof Type.Callable returned) {
      List<Type.Variable> taken = new Type.Parameters(signature.parameters()).variables();
      List<Type.Variable> inner =
          own.stream().filter(variable -> !taken.contains(variable)).toList();
      return new Signature(
          signature.parameters(),
          new Type.Callable(returned.signature().withTypeParameters(inner)),
          own.stream().filter(taken::contains).toList());
    }
    return signature.withTypeParameters(own);
  }

  /** Before the slash existed, a name such as {@code __x} marked a parameter as positional. */
  private int positionalOnlyByName() {
    int count = 0;
    for (int i = 0; i < node.parameters().size(); i++) {
      var parameter = node.parameters().get(i);
      if (Kind.valueOf(parameter.kind().name()) != Kind.POSITIONAL_OR_KEYWORD) {
        break;
      } else if (parameter.name().startsWith("__") && !parameter.name().endsWith("__")) {
        count = i + 1;
      }
    }
    return count;
  }

  private Type unannotated(int index, Kind kind) {
    boolean isReceiver =
        index == 0
            && kind.compareTo(Kind.VAR_POSITIONAL) < 0
            && (!decorators.contains(Decorator.STATIC_METHOD) || node.name().equals("__new__"));
    if (!isReceiver || !(site.scope() instanceof ClassScope body)) {
      return Types.UNKNOWN;
    }
    Type self = new Type.Self(site.declarations().classInfo(body).selfType());
    return decorators.contains(Decorator.CLASS_METHOD) || isImplicitClassMethod(node.name())
        ? new Type.ClassObject(self)
        : self;
  }

  private Type parameterType(Kind kind, Expr annotation) {
    if (kind != Kind.VAR_POSITIONAL && kind != Kind.VAR_KEYWORD) {
      return site.type(annotation);
    }
    Optional<Expr> quoted = TypeExpressions.unquote(annotation);
    return variadicType(
        quoted.isPresent() ? site.quoting(annotation) : site, kind, quoted.orElse(annotation));
  }

  private static Type variadicType(Site where, Kind kind, Expr annotation) {
    ParamSpecs paramSpecs = new ParamSpecs(where);
    if (annotation instanceof Expr.Attribute component && paramSpecs.isComponent(component)) {
      return component.attr().equals(kind == Kind.VAR_POSITIONAL ? "args" : "kwargs")
          ? paramSpecs.rest(component.value())
          : where.fault(
              annotation, Fault.PARAM_SPEC, "P.args belongs on *args, and P.kwargs on **kwargs");
    } else if (kind == Kind.VAR_POSITIONAL) {
      return new TypeArguments(where).item(annotation);
    } else if (annotation instanceof Expr.Subscript unpack
        && where.form(unpack).orElse(null) == SpecialForm.UNPACK) {
      where.observer().reference(where, unpack.value());
      return new Type.Unpacked(where.type(unpack.slice()));
    }
    return where.type(annotation);
  }

  private boolean isInit() {
    return site.scope() instanceof ClassScope && node.name().equals("__init__");
  }
}
