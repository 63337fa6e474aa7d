package dev.stubtrace.python.type;

import dev.stubtrace.python.type.Parameter.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * What a callable takes and gives.
 *
 * <p>It is no record, because typeshed's signatures are large, and are hashed and walked at every
 * call.
 */
public final class Signature {
  private final List<Parameter> parameters;
  private final Type result;
  private final List<Type.Variable> typeParameters;
  private final List<Type> types;
  private final boolean hasSymbolic;
  private final int spelling;
  private int hash;

  /** Each call solves the type parameters afresh; any other variable is rigid. */
  public Signature(List<Parameter> parameters, Type result, List<Type.Variable> typeParameters) {
    this.parameters = ParameterLists.spliced(parameters);
    this.result = result;
    this.typeParameters = List.copyOf(typeParameters);
    Type[] all = new Type[this.parameters.size() + 1];
    Arrays.setAll(all, i -> i < this.parameters.size() ? this.parameters.get(i).type() : result);
    this.types = List.of(all);
    this.spelling = TypeChildren.spellingOf(types);
    this.hasSymbolic = TypeChildren.anySymbolic(types);
  }

  public Signature(List<Parameter> parameters, Type result) {
    this(parameters, result, List.of());
  }

  /** {@code Callable[[A, B], R]}. */
  public static Signature positional(List<? extends Type> parameters, Type result) {
    return new Signature(parameters.stream().map(Parameter::unnamed).toList(), result);
  }

  /** {@code Callable[..., R]}. */
  public static Signature gradual(Type result) {
    return concatenate(List.of(), Types.ANY, result);
  }

  /**
   * {@code Callable[Concatenate[A, P], R]}; {@code rest} is a ParamSpec, or Any for {@code ...}.
   */
  public static Signature concatenate(List<? extends Type> prefix, Type rest, Type result) {
    List<Parameter> parameters = new ArrayList<>();
    prefix.forEach(type -> parameters.add(Parameter.unnamed(type)));
    parameters.add(new Parameter("args", Kind.VAR_POSITIONAL, rest, false));
    parameters.add(new Parameter("kwargs", Kind.VAR_KEYWORD, rest, false));
    return new Signature(parameters, result);
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public Type result() {
    return result;
  }

  public List<Type.Variable> typeParameters() {
    return typeParameters;
  }

  int spelling() {
    return spelling;
  }

  boolean hasSymbolic() {
    return hasSymbolic;
  }

  /** Those of the parameters, and then the result. */
  List<Type> types() {
    return types;
  }

  public Optional<Parameter> parameter(Kind kind) {
    for (Parameter parameter : parameters) {
      if (parameter.kind() == kind) {
        return Optional.of(parameter);
      }
    }
    return Optional.empty();
  }

  /** Where the first parameter of a kind is. */
  public OptionalInt indexOf(Kind kind) {
    return indexWhere(parameter -> parameter.kind() == kind);
  }

  /** Where the parameter is that takes a keyword, unless that would be {@code **kwargs}. */
  public OptionalInt indexOfKeyword(String name) {
    return indexWhere(parameter -> parameter.isKeyword() && parameter.name().equals(name));
  }

  /**
   * Where the parameter is that takes the argument in a position, unless that would be {@code
   * *args}.
   */
  public OptionalInt indexOfPosition(int position) {
    boolean isTaken =
        position >= 0
            && position < parameters.size()
            && parameters.subList(0, position + 1).stream().allMatch(Parameter::isPositional);
    return isTaken ? OptionalInt.of(position) : OptionalInt.empty();
  }

  private OptionalInt indexWhere(Predicate<Parameter> test) {
    for (int i = 0; i < parameters.size(); i++) {
      if (test.test(parameters.get(i))) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** The ParamSpec that ends the parameters. */
  public Optional<Type.Variable> paramSpec() {
    return parameter(Kind.VAR_POSITIONAL)
        .map(star -> star.type() instanceof Type.Variable variable ? variable : null)
        .filter(variable -> variable.kind() == Type.Variable.Kind.PARAM_SPEC);
  }

  /** Whether it ends in {@code *args: Any, **kwargs: Any}, which means the same as {@code ...}. */
  public boolean isGradual() {
    return parameter(Kind.VAR_POSITIONAL).filter(star -> star.type().isDynamic()).isPresent()
        && parameter(Kind.VAR_KEYWORD).filter(stars -> stars.type().isDynamic()).isPresent();
  }

  /** The parameters other than {@code *args} and {@code **kwargs}. */
  public List<Parameter> fixedParameters() {
    return parameters.stream().filter(parameter -> !parameter.isVariadic()).toList();
  }

  public Signature withParameters(List<Parameter> newParameters) {
    return new Signature(newParameters, result, typeParameters);
  }

  public Signature withResult(Type newResult) {
    return new Signature(parameters, newResult, typeParameters);
  }

  public Signature withTypeParameters(List<Type.Variable> newTypeParameters) {
    return new Signature(parameters, result, newTypeParameters);
  }

  /**
   * Applies a function to the type of each parameter and to the result. A type parameter that no
   * longer occurs is dropped.
   */
  public Signature map(UnaryOperator<Type> function) {
    List<Parameter> mapped = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      mapped.add(parameter.withType(function.apply(parameter.type())));
    }
    Signature plain = new Signature(mapped, function.apply(result));
    if (typeParameters.isEmpty()) {
      return plain;
    }
    List<Type.Variable> remaining = new Type.Callable(plain).variables();
    return plain.withTypeParameters(remaining.stream().filter(typeParameters::contains).toList());
  }

  /** Replaces variables, its own type parameters too. */
  public Signature substitute(Map<Type.Variable, ? extends Type> values) {
    return map(type -> type.substitute(values));
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Signature that
            && hashCode() == that.hashCode()
            && result.equals(that.result)
            && parameters.equals(that.parameters)
            && typeParameters.equals(that.typeParameters));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = types.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return TypePrinter.print(this);
  }
}
