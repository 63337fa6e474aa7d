package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The rules for one {@code def}: its decorators, its parameters, its defaults and its result. */
final class FunctionRules {
  private final StubScope place;
  private final Program program;
  private final Stmt.FunctionDef node;
  private final FunctionInfo function;
  private final List<Parameter> parameters;

  FunctionRules(StubScope place, Stmt.FunctionDef node) {
    this.place = place;
    this.program = place.program();
    this.node = node;
    this.function = program.declarations().function(place.checking(place.site()), node);
    this.parameters = function.signature().parameters();
  }

  void check() {
    node.decorators().forEach(this::checkDecorator);
    checkParameters();
    checkPositionalNames();
    checkParamSpec();
    checkKeywordDict();
    checkGuard();
    new TypeVariableRules(place).checkFunction(function);
    place
        .owner()
        .ifPresentOrElse(
            owner -> new MethodRules(place, owner, function).check(), this::checkPlainFunction);
  }

  private void checkDecorator(Expr decorator) {
    place.checkNames(decorator);
    Set<Decorator> known = Decorator.of(place.site(), decorator);
    Type type =
        known.isEmpty() ? program.expand(program.typeOf(place.site(), decorator)) : Types.ANY;
    if (!(type instanceof Type.Union) && program.signaturesOf(type).isEmpty()) {
      place.error(
          decorator.span(),
          Code.DECORATOR,
          "%s is not callable".formatted(Unparser.unparse(decorator)));
    } else if (known.contains(Decorator.DISJOINT_BASE)) {
      place.error(decorator.span(), Code.DECORATOR, "@disjoint_base is for classes");
    } else if (!type.signatures().isEmpty()
        && isInnermost(decorator)
        && program.call(type, List.of(Argument.positional(new Type.Callable(function.signature()))))
            instanceof CallResult.Failure failure) {
      place.error(
          decorator.span(),
          Code.DECORATOR,
          "%s cannot take %s: %s"
              .formatted(Unparser.unparse(decorator), node.name(), failure.reason()));
    } else if (decorator instanceof Expr.Attribute accessor
        && (known.contains(Decorator.SETTER) || known.contains(Decorator.DELETER))
        && place.site().resolve(accessor.value()).filter(this::isPlainMethod).isPresent()) {
      place.error(
          decorator.span(),
          Code.DECORATOR,
          "%s is not a property; put @property on its getter"
              .formatted(Unparser.unparse(accessor.value())));
    }
  }

  private boolean isInnermost(Expr decorator) {
    return decorator.equals(node.decorators().get(node.decorators().size() - 1));
  }

  /** Without a slash, a name such as {@code __x} says that its parameter is positional. */
  private void checkPositionalNames() {
    if (node.parameters().stream()
        .anyMatch(one -> one.kind() == ParameterNode.Kind.POSITIONAL_ONLY)) {
      return;
    }
    boolean followsKeyword = false;
    for (ParameterNode written : node.parameters().stream().skip(receivers()).toList()) {
      boolean isMarked = written.name().startsWith("__") && !written.name().endsWith("__");
      if (isMarked
          && followsKeyword
          && written.kind() == ParameterNode.Kind.POSITIONAL_OR_KEYWORD) {
        place.error(
            written.nameSpan(),
            Code.SIGNATURE,
            "%s is positional by its name, but follows a parameter that is not; put / after it"
                .formatted(written.name()));
      }
      followsKeyword |= !isMarked;
    }
  }

  private int receivers() {
    return place.owner().isPresent() && !function.is(Decorator.STATIC_METHOD) ? 1 : 0;
  }

  private boolean isPlainMethod(Symbol symbol) {
    return symbol.declarations().get(0) instanceof Declaration.OfFunction first
        && (first.node().decorators().isEmpty()
            || (first.nameSpan().equals(node.nameSpan()) && symbol.scope().equals(place.scope())));
  }

  private void checkPlainFunction() {
    if (Stream.of(Decorator.FINAL, Decorator.OVERRIDE, Decorator.CLASS_METHOD, Decorator.PROPERTY)
        .anyMatch(function::is)) {
      place.error(
          node.nameSpan(),
          Code.DECORATOR,
          "%s has a decorator that is for methods, but is not in a class".formatted(node.name()));
    }
  }

  private void checkParameters() {
    Set<String> seen = new HashSet<>();
    for (var written : node.parameters()) {
      if (!seen.add(written.name())) {
        place.error(
            written.nameSpan(),
            Code.SIGNATURE,
            "parameter %s appears twice".formatted(written.name()));
      }
      Expr value = written.defaultValue();
      if (value != null) {
        place.checkNames(value);
        parameters.stream()
            .filter(one -> one.name().equals(written.name()))
            .findFirst()
            .ifPresent(one -> checkDefault(one, value));
      }
    }
  }

  /** Only pyright lets a default decide a type variable. */
  private void checkDefault(Parameter parameter, Expr value) {
    AssignedValueRules values = new AssignedValueRules(program, place.scope());
    Type declared = parameter.type();
    if (!values.fits(value, declared)) {
      Type loosest =
          declared.transform(
              part -> part instanceof Type.Variable variable ? variable.upperBound() : part);
      place
          .stub()
          .report(
              value.span(),
              values.fits(value, loosest) ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
              Code.DEFAULT_VALUE,
              "the default %s does not fit %s: %s; widen the type, or write ..."
                  .formatted(Unparser.unparse(value), parameter.name(), declared));
    }
  }

  private void checkParamSpec() {
    Optional<Type> args = paramSpecOf(Kind.VAR_POSITIONAL);
    if (!args.equals(paramSpecOf(Kind.VAR_KEYWORD))) {
      place.error(
          node.nameSpan(),
          Code.PARAM_SPEC,
          "*args: P.args and **kwargs: P.kwargs must come together, with the same P");
    } else if (args.isPresent() && function.signature().parameter(Kind.KEYWORD_ONLY).isPresent()) {
      place.error(
          node.nameSpan(),
          Code.PARAM_SPEC,
          "no parameter may stand between *args: P.args and **kwargs: P.kwargs");
    } else if (args.isPresent()
        && function.signature().typeParameters().contains(args.get())
        && function.signature().fixedParameters().stream()
            .noneMatch(one -> one.type().contains(args.get()::equals))
        && !function.signature().result().contains(args.get()::equals)) {
      place.error(
          node.nameSpan(),
          Code.PARAM_SPEC,
          "nothing binds %s; use it in another parameter or in the class".formatted(args.get()));
    }
  }

  private Optional<Type> paramSpecOf(Kind kind) {
    return function
        .signature()
        .parameter(kind)
        .map(Parameter::type)
        .filter(
            type ->
                type instanceof Type.Variable variable
                    && variable.kind() == Type.Variable.Kind.PARAM_SPEC);
  }

  private void checkKeywordDict() {
    if (!(function.signature().parameter(Kind.VAR_KEYWORD).map(Parameter::type).orElse(null)
        instanceof Type.Unpacked unpacked)) {
      return;
    }
    Type packed = program.expand(unpacked.packed());
    Optional<ClassInfo> dict =
        packed instanceof Type.Instance instance
            ? program
                .classInfo(instance.name())
                .filter(info -> info.isTypedDict() || info.hasUnknownAncestor())
            : Optional.empty();
    if (dict.isEmpty() && !packed.isDynamic()) {
      place.error(
          node.nameSpan(), Code.TYPED_DICT, "Unpack on **kwargs takes a TypedDict, not " + packed);
    }
    for (Field key : dict.map(info -> info.fields(info.selfType())).orElse(List.of())) {
      if (parameters.stream().anyMatch(one -> one.isKeyword() && one.name().equals(key.name()))) {
        place.error(
            node.nameSpan(),
            Code.TYPED_DICT,
            "%s is both a parameter and a key of %s".formatted(key.name(), packed));
      }
    }
  }

  private void checkGuard() {
    if (!(function.declaredResult() instanceof Type.Guard guard)) {
      return;
    }
    int tested = receivers();
    if (parameters.size() <= tested) {
      place.error(node.nameSpan(), Code.SIGNATURE, "a type guard needs a parameter to narrow");
    } else if (guard.narrowsBothWays()
        && program
            .solve(
                guard.narrowed(),
                parameters.get(tested).type(),
                function.signature().typeParameters())
            .isEmpty()) {
      place.error(
          node.nameSpan(),
          Code.SIGNATURE,
          "%s is not narrower than %s; use TypeGuard"
              .formatted(guard, parameters.get(tested).type()));
    }
  }
}
