package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.declared.TypeVariableInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How type variables are declared, and where they may be used. */
final class TypeVariableRules {
  private final StubScope place;
  private final Program program;

  TypeVariableRules(StubScope place) {
    this.place = place;
    this.program = place.program();
  }

  /** Whether a type is within a variable's bound or constraints. */
  static boolean admits(Program program, Type.Variable variable, Type value) {
    if (variable.constraints().isEmpty()) {
      return variable.bound() == null || program.isAssignable(value, variable.upperBound());
    }
    List<Type> values =
        value instanceof Type.Variable other && !other.constraints().isEmpty()
            ? other.constraints()
            : List.of(value);
    return program.expand(value).alternatives().stream().anyMatch(Type::isDynamic)
        || values.stream()
            .allMatch(
                one ->
                    variable.constraints().stream()
                        .anyMatch(constraint -> program.isAssignable(one, constraint)));
  }

  static String limits(Type.Variable variable) {
    return variable.constraints().isEmpty()
        ? "has the bound " + variable.bound()
        : "must be one of " + variable.constraints();
  }

  void checkDeclaration(TypeVariableInfo info, List<Keyword> keywords, Span span) {
    info.replay(place.observer());
    Type.Variable variable = info.variable();
    Type fallback = variable.defaultType();
    if (variable.constraints().size() == 1) {
      error(
          span, "%s needs two or more constraints; for one type, use a bound".formatted(variable));
    } else if (variable.bound() != null && !variable.constraints().isEmpty()) {
      error(span, "%s cannot have both a bound and constraints".formatted(variable));
    } else if (Stream.of("covariant", "contravariant", "infer_variance")
            .filter(flag -> Constants.flag(keywords, flag, false))
            .count()
        > 1) {
      error(span, "%s can have only one variance".formatted(variable));
    } else if ((info.isBracketed() || place.owner().isPresent())
        && !variable.upperBound().variables().isEmpty()) {
      // Elsewhere nothing binds them, which is reported already.
      error(
          span, "the bound or constraints of %s cannot mention type variables".formatted(variable));
    } else if (fallback != null && !admitsDefault(variable, fallback)) {
      place.error(
          span,
          Code.TYPE_BOUND,
          "%s cannot be the default of %s, which %s"
              .formatted(fallback, variable, limits(variable)));
    }
  }

  /** The default of a constrained variable is one of the constraints, and not merely within one. */
  private boolean admitsDefault(Type.Variable variable, Type fallback) {
    if (variable.constraints().isEmpty() || fallback.isDynamic()) {
      return admits(program, variable, fallback);
    }
    List<Type> choices =
        fallback instanceof Type.Variable other ? other.constraints() : List.of(fallback);
    return !choices.isEmpty()
        && choices.stream()
            .allMatch(
                choice ->
                    variable.constraints().stream()
                        .anyMatch(
                            one ->
                                program.isAssignable(choice, one)
                                    && program.isAssignable(one, choice)));
  }

  private void checkDefaults(List<Type.Variable> parameters, Span span) {
    Set<String> earlier = new HashSet<>();
    boolean followsVariadic = false;
    for (Type.Variable parameter : parameters) {
      Type fallback = parameter.defaultType();
      if (fallback != null && followsVariadic && parameter.kind() == Type.Variable.Kind.TYPE_VAR) {
        error(span, "%s follows a TypeVarTuple, so it cannot have a default".formatted(parameter));
      } else if (fallback != null
          && !fallback.variables().stream().allMatch(one -> earlier.contains(one.name()))) {
        error(
            span,
            "the default of %s can mention only the type parameters before it"
                .formatted(parameter));
      }
      earlier.add(parameter.name());
      followsVariadic = parameter.kind() == Type.Variable.Kind.TYPE_VAR_TUPLE;
    }
  }

  /** Checks the parameters of a class or an alias, whose order matters. */
  void checkParameters(TypeParameters parameters, Span span) {
    checkBrackets(parameters, span);
    checkDefaults(parameters.variables(), span);
    boolean afterDefault = false;
    for (TypeVariableInfo parameter : parameters.own()) {
      if (afterDefault
          && !parameter.hasDefault()
          && parameter.kind() != Type.Variable.Kind.TYPE_VAR_TUPLE) {
        error(
            span,
            "%s has no default, so it must come before the type parameters that have one"
                .formatted(parameter.name()));
      }
      afterDefault |= parameter.hasDefault();
    }
    if (parameters.own().stream()
            .filter(one -> one.kind() == Type.Variable.Kind.TYPE_VAR_TUPLE)
            .count()
        > 1) {
      error(span, "only one type parameter can be a TypeVarTuple");
    }
  }

  void checkFunction(FunctionInfo function) {
    Span span = function.node().nameSpan();
    checkBrackets(function.parameters(), span);
    Signature signature = function.signature();
    Type taken = new Type.Parameters(signature.parameters());
    for (Type.Variable variable : signature.typeParameters()) {
      if (variable.kind() == Type.Variable.Kind.TYPE_VAR && variable.defaultType() == null) {
        checkSolvable(function, variable, taken);
      }
    }
    boolean isConstructor =
        function.node().name().equals("__init__") || function.node().name().equals("__new__");
    if (!isConstructor) {
      checkVariadicVariance(signature, span);
      signature.parameters().stream()
          .skip(1)
          .forEach(
              parameter ->
                  checkVariance(parameter.type(), Variance.COVARIANT, "a parameter", span));
    }
    function
        .declaredResult()
        .alternatives()
        .forEach(result -> checkVariance(result, Variance.CONTRAVARIANT, "a result", span));
  }

  private void checkSolvable(FunctionInfo function, Type.Variable variable, Type taken) {
    Span span = function.node().nameSpan();
    List<Type> uses = new ArrayList<>();
    new Type.Callable(function.signature()).walk(uses::add);
    if (function.declaredResult().equals(variable) && !taken.contains(variable::equals)) {
      error(
          span,
          "no argument decides the result %s; use it in a parameter, or name a type"
              .formatted(variable));
    } else if (Collections.frequency(uses, variable) == 1
        && variable.constraints().isEmpty()
        && (variable.bound() == null || taken.children().contains(variable))
        && uses.stream()
            .noneMatch(part -> part instanceof Type.Alias && part.contains(variable::equals))) {
      place.warning(
          span,
          Code.TYPE_VARIABLE,
          "%s appears only once, so it relates nothing; write %s"
              .formatted(variable, variable.upperBound()));
    }
  }

  /** A ParamSpec or a TypeVarTuple never stands alone, so each place that holds it counts. */
  private void checkVariadicVariance(Signature method, Span span) {
    for (Type.Variable variable : place.owner().map(ClassInfo::typeParameters).orElse(List.of())) {
      Variance declared = variable.variance();
      if (variable.kind() != Type.Variable.Kind.TYPE_VAR
          && (declared == Variance.COVARIANT || declared == Variance.CONTRAVARIANT)) {
        List<Parameter> passed = method.parameters().stream().skip(1).toList();
        program
            .varianceIn(
                new Type.Callable(new Signature(passed, method.result(), List.of())), variable)
            .filter(needed -> needed != declared)
            .ifPresent(
                needed ->
                    place.error(
                        span,
                        Code.VARIANCE,
                        "%s is %s, but this method makes it %s"
                            .formatted(
                                variable,
                                GenericClassRules.word(declared),
                                GenericClassRules.word(needed))));
      }
    }
  }

  private void checkVariance(Type type, Variance forbidden, String position, Span span) {
    if (type instanceof Type.Variable variable
        && variable.variance() == forbidden
        && variable.kind() == Type.Variable.Kind.TYPE_VAR
        && place.owner().filter(owner -> owner.typeParameters().contains(variable)).isPresent()) {
      place.error(
          span,
          Code.VARIANCE,
          "%s is %s, so it cannot be the type of %s"
              .formatted(variable, GenericClassRules.word(forbidden), position));
    }
  }

  private void checkBrackets(TypeParameters parameters, Span span) {
    List<TypeVariableInfo> bracketed =
        parameters.own().stream().filter(TypeVariableInfo::isBracketed).toList();
    Set<String> seen = new HashSet<>();
    for (TypeVariableInfo parameter : bracketed) {
      checkDeclaration(parameter, List.of(), span);
      if (!seen.add(parameter.name())
          || place.site().bracketedParameter(parameter.name()).isPresent()) {
        error(span, "the type parameter %s is already in use here".formatted(parameter.name()));
      }
    }
    if (!bracketed.isEmpty() && bracketed.size() < parameters.own().size()) {
      error(
          span,
          "%s is not among the type parameters in brackets; add it there"
              .formatted(parameters.own().get(bracketed.size()).name()));
    }
  }

  private void error(Span span, String message) {
    place.error(span, Code.TYPE_VARIABLE, message);
  }
}
