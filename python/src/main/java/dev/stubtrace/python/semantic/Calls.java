package dev.stubtrace.python.semantic;

import dev.stubtrace.python.semantic.CallResult.Failure;
import dev.stubtrace.python.semantic.CallResult.Success;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Resolves one call: takes unions apart, and picks among overloads. */
final class Calls {
  private static final int MAX_EXPANSIONS = 128;

  private final Program program;
  private final Views views;
  private int expansions;

  Calls(Program program) {
    this.program = program;
    this.views = new Views(program);
  }

  CallResult call(Type callee, List<Argument> arguments) {
    Type type = views.bounded(callee);
    if (type instanceof Type.Union union) {
      return joined(union.members(), member -> call(member, arguments));
    }
    List<Signature> signatures = program.signaturesOf(type);
    if (signatures.isEmpty()) {
      return new Failure(callee + " is not callable");
    }
    CallResult result = choose(signatures, arguments);
    boolean asksForClass = type.equals(new Type.ClassObject(Types.TYPE)) && arguments.size() == 1;
    return asksForClass && result instanceof Success success
        ? success.withResult(
            Types.classObject(Types.widenLiterals(program.expand(arguments.get(0).type()))))
        : result;
  }

  private CallResult choose(List<Signature> signatures, List<Argument> arguments) {
    CallResult result = null;
    for (int i = 0; i < signatures.size(); i++) {
      result = new SignatureCall(program, signatures.get(i), arguments).run();
      if (result instanceof Success success) {
        return hedged(success, signatures.subList(i + 1, signatures.size()), arguments);
      }
    }
    CallResult failure =
        result != null && signatures.size() == 1
            ? result
            : new Failure("no overload takes " + describe(arguments));
    boolean mayExpand =
        signatures.size() > 1
            || signatures.get(0).typeParameters().stream()
                .anyMatch(one -> !one.constraints().isEmpty());
    return mayExpand
        ? expanded(signatures, arguments).filter(Success.class::isInstance).orElse(failure)
        : failure;
  }

  /** Tries the alternatives of the first argument that has any; all of them must fit. */
  private Optional<CallResult> expanded(List<Signature> signatures, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      Type type = views.bounded(arguments.get(i).type());
      List<Type> alternatives =
          type.equals(Types.BOOL)
              ? List.of(Types.literal(true), Types.literal(false))
              : type.alternatives();
      if (alternatives.size() > 1 && expansions++ < MAX_EXPANSIONS) {
        int position = i;
        return Optional.of(
            joined(alternatives, one -> choose(signatures, replaced(arguments, position, one))));
      }
    }
    return Optional.empty();
  }

  private static List<Argument> replaced(List<Argument> arguments, int position, Type type) {
    List<Argument> changed = new ArrayList<>(arguments);
    changed.set(position, arguments.get(position).withType(type));
    return changed;
  }

  private static CallResult joined(List<Type> alternatives, Function<Type, CallResult> call) {
    List<Success> successes = new ArrayList<>();
    for (Type alternative : alternatives) {
      CallResult result = call.apply(alternative);
      if (!(result instanceof Success success)) {
        return result;
      }
      successes.add(success);
    }
    return successes
        .get(0)
        .withResult(Types.union(successes.stream().map(Success::result).toList()));
  }

  /** Where an unknown argument might have chosen a later overload, keeps what the results share. */
  private Success hedged(Success first, List<Signature> later, List<Argument> arguments) {
    List<Integer> unknown =
        IntStream.range(0, later.isEmpty() ? 0 : arguments.size())
            .filter(i -> isVague(arguments.get(i).type()))
            .boxed()
            .toList();
    Type result = first.result();
    for (Signature signature : unknown.isEmpty() ? List.<Signature>of() : later) {
      if (new SignatureCall(program, signature, arguments).run() instanceof Success other
          && unknown.stream()
              .anyMatch(
                  i ->
                      !first
                          .parameterOf(i)
                          .map(Parameter::type)
                          .equals(other.parameterOf(i).map(Parameter::type)))) {
        result = shared(result, other.result());
      }
    }
    return first.withResult(result);
  }

  private boolean isVague(Type argument) {
    Type type = views.bounded(argument);
    return type.isDynamic()
        || (type instanceof Type.Instance instance
            && instance.arguments().stream().anyMatch(Type::isDynamic));
  }

  private static Type shared(Type one, Type other) {
    if (one.equals(other)) {
      return one;
    } else if (one instanceof Type.Instance left
        && other instanceof Type.Instance right
        && left.name().equals(right.name())) {
      return new Type.Instance(
          left.name(),
          IntStream.range(0, left.arguments().size())
              .mapToObj(i -> shared(left.argument(i), right.argument(i)))
              .toList());
    }
    List<Type> common = new ArrayList<>(one.alternatives());
    common.retainAll(other.alternatives());
    common.add(Types.UNKNOWN);
    return Types.union(common);
  }

  private static String describe(List<Argument> arguments) {
    return arguments.stream()
        .map(
            one ->
                switch (one.kind()) {
                  case POSITIONAL -> one.type().toString();
                  case KEYWORD -> one.name() + "=" + one.type();
                  case STAR -> "*" + one.type();
                  case DOUBLE_STAR -> "**" + one.type();
                })
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
