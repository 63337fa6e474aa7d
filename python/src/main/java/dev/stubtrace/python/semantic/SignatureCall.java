package dev.stubtrace.python.semantic;

import dev.stubtrace.python.semantic.ArgumentMatcher.Match;
import dev.stubtrace.python.semantic.CallResult.Binding;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One attempt to call one signature. */
final class SignatureCall {
  private final Program program;
  private final Relation relation;
  private final Signature declared;
  private final List<Argument> arguments;
  private final List<Binding> bindings = new ArrayList<>();

  SignatureCall(Program program, Signature signature, List<Argument> arguments) {
    this.program = program;
    this.relation = new Relation(program, Strictness.GRADUAL);
    this.declared = relation.views.withKeysSpread(signature);
    this.arguments = arguments;
  }

  CallResult run() {
    ArgumentMatcher matcher = new ArgumentMatcher(program, declared.parameters(), arguments);
    if (matcher.failure().isPresent()) {
      return new CallResult.Failure(matcher.failure().get());
    }
    // Fresh variables, because in a recursive call the arguments mention the callee's own.
    Map<Type.Variable, Type.Variable> fresh = relation.solver.openFresh(declared.typeParameters());
    Optional<String> failure =
        pass(matcher.matches(), fresh).or(() -> forward(matcher.matches(), fresh));
    if (failure.isPresent()) {
      return new CallResult.Failure(failure.get());
    }
    Map<Type.Variable, Type> values = relation.solver.solution(List.copyOf(fresh.values()));
    Map<Type.Variable, Type> solution = new LinkedHashMap<>();
    fresh.forEach((variable, renamed) -> solution.put(variable, values.get(renamed)));
    bindings.sort(Comparator.comparingInt(Binding::argument));
    return new CallResult.Success(
        finished(declared.result().substitute(solution)),
        declared,
        List.copyOf(bindings),
        solution);
  }

  /** Callbacks go last, so that their parameters meet what the other arguments have solved. */
  private Optional<String> pass(List<Match> matches, Map<Type.Variable, Type.Variable> fresh) {
    List<Match> ordered = new ArrayList<>(matches);
    ordered.removeIf(this::isForwarded);
    ordered.sort(Comparator.comparing(match -> takesCallback(parameterOf(match))));
    Optional<String> failure = passItems(matches, fresh);
    for (Match match : ordered) {
      Parameter parameter = parameterOf(match);
      bindings.add(new Binding(match.argument(), parameter));
      Type value = Types.itemOf(match.value());
      if (!(parameter.type() instanceof Type.Unpacked)
          && !relation.assign(value, parameter.type().substitute(fresh))) {
        return Optional.of(
            ArgumentMatcher.describe(parameter, match.parameter())
                + " takes "
                + parameter.type()
                + ", not "
                + value);
      }
    }
    return failure;
  }

  /** The values for {@code *args: *Ts} are passed together, as one tuple. */
  private Optional<String> passItems(List<Match> matches, Map<Type.Variable, Type.Variable> fresh) {
    Parameter star = declared.parameter(Parameter.Kind.VAR_POSITIONAL).orElse(null);
    if (star == null || !(star.type() instanceof Type.Unpacked unpacked)) {
      return Optional.empty();
    }
    Type items =
        Types.tuple(
            matches.stream()
                .filter(match -> parameterOf(match).equals(star))
                .map(Match::value)
                .toList());
    return items.contains(Type.Unpacked.class::isInstance)
            || relation.assign(items, unpacked.packed().substitute(fresh))
        ? Optional.empty()
        : Optional.of("*" + star.name() + " takes " + unpacked + ", not " + items);
  }

  /** The arguments for {@code *args: P.args, **kwargs: P.kwargs} go to what P turned out to be. */
  private Optional<String> forward(List<Match> matches, Map<Type.Variable, Type.Variable> fresh) {
    Type.Variable paramSpec = declared.paramSpec().map(fresh::get).orElse(null);
    if (paramSpec == null) {
      return Optional.empty();
    }
    Type parameters =
        relation.solver.solution(List.of(paramSpec)).getOrDefault(paramSpec, Types.UNKNOWN);
    List<Integer> positions =
        matches.stream().filter(this::isForwarded).map(Match::argument).distinct().toList();
    CallResult inner =
        new SignatureCall(
                program,
                Signature.concatenate(List.of(), parameters, Types.NONE),
                positions.stream().map(arguments::get).toList())
            .runLeniently();
    inner
        .success()
        .ifPresent(
            call ->
                call.bindings()
                    .forEach(
                        one ->
                            bindings.add(
                                new Binding(positions.get(one.argument()), one.parameter()))));
    return inner instanceof CallResult.Failure failure
        ? Optional.of(failure.reason())
        : Optional.empty();
  }

  /** The parameters that a ParamSpec took may hold their function's variables. */
  private CallResult runLeniently() {
    List<Type.Variable> variables =
        new Type.Parameters(declared.parameters())
            .variables().stream().filter(one -> one.kind() == Type.Variable.Kind.TYPE_VAR).toList();
    return new SignatureCall(program, declared.withTypeParameters(variables), arguments).run();
  }

  private boolean isForwarded(Match match) {
    return parameterOf(match).isVariadic() && declared.paramSpec().isPresent();
  }

  private boolean takesCallback(Parameter parameter) {
    return program.expand(parameter.type()).alternatives().stream()
        .anyMatch(Type.Callable.class::isInstance);
  }

  private Parameter parameterOf(Match match) {
    return declared.parameters().get(match.parameter());
  }

  /**
   * A generic function that went through a decorator comes out generic. LiteralString becomes
   * {@code str}, as nothing here tracks where strings come from.
   */
  private Type finished(Type result) {
    Type plain =
        result.contains(Types.LITERAL_STRING::equals)
            ? result.transform(part -> part.equals(Types.LITERAL_STRING) ? Types.STR : part)
            : result;
    List<Type.Variable> carried =
        arguments.stream()
            .flatMap(argument -> program.expand(argument.type()).signatures().stream())
            .flatMap(signature -> signature.typeParameters().stream())
            .filter(variable -> plain.contains(variable::equals))
            .toList();
    return carried.isEmpty() ? plain : Constructors.generalized(plain, carried);
  }
}
