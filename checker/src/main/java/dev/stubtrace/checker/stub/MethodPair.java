package dev.stubtrace.checker.stub;

import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A bound method and the one that it overrides. */
record MethodPair(Program program, String name, Member method, Member base) {
  Optional<Conflict> conflict() {
    List<Signature> offered = method.type().signatures();
    List<Signature> promised = base.type().signatures();
    for (Signature wanted : promised) {
      if (offered.stream().noneMatch(given -> fits(given, wanted))) {
        return mismatch(offered, wanted);
      }
    }
    if (promised.stream().anyMatch(Signature::isGradual)
        || offered.stream().anyMatch(Signature::isGradual)) {
      return Optional.empty();
    } else if (method.kind() != base.kind()) {
      String reason =
          "it is %s, but the base is %s".formatted(describe(method.kind()), describe(base.kind()));
      return method.kind() == SymbolType.Kind.FUNCTION
          ? Conflict.error(reason)
          : Conflict.warning(reason);
    }
    return promised.stream()
        .flatMap(wanted -> passing(offered, wanted).stream())
        .findFirst()
        .or(() -> order(offered, promised));
  }

  private Optional<Conflict> mismatch(List<Signature> offered, Signature wanted) {
    if (offered.size() > 1) {
      return Conflict.error("no overload fits " + wanted);
    }
    Signature given = offered.get(0);
    if (fits(given.withResult(Types.ANY), wanted)) {
      return Conflict.error(
          "it returns %s, but the base returns %s".formatted(given.result(), wanted.result()));
    }
    String reason =
        "it takes %s, but the base takes %s".formatted(parameters(given), parameters(wanted));
    return isDisputed(given, wanted) ? Conflict.warning(reason) : Conflict.error(reason);
  }

  /** Type checkers differ beside *args or **kwargs of any type, and mypy has no LiteralString. */
  private static boolean isDisputed(Signature given, Signature wanted) {
    boolean takesAnything =
        !wanted.parameters().isEmpty()
            && wanted.parameters().stream()
                .allMatch(one -> one.isVariadic() && one.type().isDynamic());
    return takesAnything
        || given.isGradual()
        || wanted.isGradual()
        || new Type.Callable(given).contains(Types.LITERAL_STRING::equals);
  }

  /**
   * Whether it takes the calls that pass by position all that can be, and gives what they expect.
   */
  private boolean fits(Signature given, Signature wanted) {
    List<Parameter> unnamed =
        wanted.parameters().stream()
            .map(
                one ->
                    one.isPositional()
                        ? new Parameter(
                            one.name(), Kind.POSITIONAL_ONLY, one.type(), one.hasDefault())
                        : one)
            .toList();
    return program.isAssignable(
        new Type.Callable(given), new Type.Callable(wanted.withParameters(unnamed)));
  }

  private Optional<Conflict> passing(List<Signature> offered, Signature wanted) {
    List<Optional<String>> reasons =
        offered.stream()
            .filter(given -> fits(given, wanted))
            .map(given -> passing(given, wanted))
            .toList();
    return reasons.contains(Optional.<String>empty())
        ? Optional.empty()
        : reasons.get(0).flatMap(Conflict::warning);
  }

  /** Why a call that passes an argument by keyword would suit the base alone. */
  private Optional<String> passing(Signature given, Signature wanted) {
    boolean isOperator = name.startsWith("__") && name.endsWith("__");
    boolean takesAnyKeyword = given.parameter(Kind.VAR_KEYWORD).isPresent();
    for (int i = 0; i < wanted.parameters().size(); i++) {
      Parameter parameter = wanted.parameters().get(i);
      if (parameter.kind() == Kind.KEYWORD_ONLY
          && !takesAnyKeyword
          && given.indexOfKeyword(parameter.name()).stream()
              .anyMatch(at -> given.parameters().get(at).isPositional())) {
        return Optional.of("%s is keyword-only in the base".formatted(parameter.name()));
      } else if (parameter.kind() != Kind.POSITIONAL_OR_KEYWORD) {
        continue;
      }
      Parameter placed = given.indexOfPosition(i).isPresent() ? given.parameters().get(i) : null;
      if (placed != null ? !placed.isKeyword() : !isOperator && !takesAnyKeyword) {
        return Optional.of("the base takes %s by keyword too".formatted(parameter.name()));
      } else if (placed != null
          && !isOperator
          && !parameter.name().matches("_.+")
          && !placed.name().equals(parameter.name())) {
        return Optional.of(
            "parameter %s is named %s in the base".formatted(placed.name(), parameter.name()));
      }
    }
    return Optional.empty();
  }

  /** Pyright wants the overloads of the base served one by one, in order, with none in between. */
  private Optional<Conflict> order(List<Signature> offered, List<Signature> promised) {
    if (offered.size() < 2 || promised.size() < 2) {
      return Optional.empty();
    }
    int reached = -1;
    for (Signature given : offered) {
      int[] served =
          IntStream.range(0, promised.size())
              .filter(
                  i -> fits(given, promised.get(i)) && passing(given, promised.get(i)).isEmpty())
              .toArray();
      int from = reached;
      if (served.length == 0) {
        break;
      }
      reached = IntStream.of(served).filter(i -> i > from).findFirst().orElse(served[0]);
      if (reached < from) {
        return Conflict.warning("its overloads are in another order than those of the base");
      }
    }
    return reached < promised.size() - 1
        ? Conflict.warning("its overloads do not match those of the base one by one")
        : Optional.empty();
  }

  private static Type parameters(Signature signature) {
    return new Type.Parameters(signature.parameters());
  }

  private static String describe(SymbolType.Kind kind) {
    return switch (kind) {
      case CLASS_METHOD -> "a class method";
      case STATIC_METHOD -> "a static method";
      default -> "an instance method";
    };
  }
}
