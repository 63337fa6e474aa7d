package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Compares the names, kinds and defaults of parameters. Every call that a signature allows must
 * work on the source. A single signature must also allow every call that the source does, whereas
 * each overload may allow just some.
 */
final class ParameterComparison {
  private final StubUnderCheck stub;
  private final String function;
  private final List<FunctionInfo> signatures;
  private final List<ParameterNode> actual;
  private final boolean isOverloaded;
  private final int receivers;

  /** Python passes the arguments of operators by position, whatever their names. */
  private final boolean isOperator;

  ParameterComparison(StubUnderCheck stub, FunctionGroup declared, FunctionInfo source) {
    this.stub = stub;
    function = declared.symbol().name().qualname() + "()";
    signatures = declared.signatures();
    actual = source.node().parameters();
    isOverloaded = signatures.size() > 1;
    String name = source.node().name();
    boolean isMethod = declared.symbol().scope() instanceof ClassScope;
    receivers = isMethod && (!source.is(Decorator.STATIC_METHOD) || name.equals("__new__")) ? 1 : 0;
    isOperator = name.matches("__(?!init__|new__|call__|init_subclass__)\\w+__");
  }

  void compare() {
    Set<String> covered = new HashSet<>();
    signatures.forEach(signature -> covered.addAll(compare(signature)));
    for (ParameterNode parameter : actual) {
      if (!covered.contains(parameter.name()) && !parameter.name().startsWith("_")) {
        reportLack(signatures.get(0), parameter);
      }
    }
  }

  /** Returns the names of the source's parameters that the signature accounts for. */
  private Set<String> compare(FunctionInfo signature) {
    List<ParameterNode> declared = signature.node().parameters();
    Set<String> covered = new HashSet<>();
    for (int i = 0; i < declared.size(); i++) {
      ParameterNode parameter = declared.get(i);
      Optional<ParameterNode> counterpart = counterpart(parameter, i, declared);
      counterpart.ifPresent(found -> covered.add(found.name()));
      if (counterpart.isEmpty()) {
        if (!isVariadic(parameter)
            || actual.stream().noneMatch(other -> absorbs(parameter, other))) {
          report(
              parameter,
              Code.SOURCE_PARAMETER,
              "has no parameter " + spelled(parameter) + " in the source");
        }
      } else if (i >= receivers && !isVariadic(parameter) && !isVariadic(counterpart.get())) {
        compare(parameter, i, counterpart.get());
        if (!isOverloaded) {
          new DefaultComparison(stub, function).compare(parameter, counterpart.get());
        }
      }
    }
    for (ParameterNode parameter : actual) {
      if (!covered.contains(parameter.name())) {
        boolean isRequired = parameter.defaultValue() == null && !isVariadic(parameter);
        if (declared.stream().anyMatch(star -> absorbs(star, parameter))) {
          covered.add(parameter.name());
        } else if (isRequired) {
          covered.add(parameter.name());
          reportLack(signature, parameter);
        }
      }
    }
    return covered;
  }

  /** The parameter of the source that takes what a declared one is given. */
  private Optional<ParameterNode> counterpart(
      ParameterNode parameter, int position, List<ParameterNode> declared) {
    if (isVariadic(parameter)) {
      return ofKind(parameter.kind());
    }
    boolean goesByName = position >= receivers && !isPositionalOnly(parameter) && !isOperator;
    Optional<ParameterNode> named =
        actual.stream()
            .filter(
                other -> goesByName && !isVariadic(other) && other.name().equals(parameter.name()))
            .findFirst();
    if (parameter.kind() == Kind.KEYWORD_ONLY) {
      return named
          .filter(found -> !isPositionalOnly(found))
          .or(() -> ofKind(Kind.VAR_KEYWORD))
          .or(() -> named);
    }
    Optional<ParameterNode> placed =
        actual.stream()
            .skip(position)
            .limit(1)
            .filter(ParameterComparison::isPositional)
            .filter(
                other ->
                    !goesByName
                        || declared.stream().noneMatch(one -> one.name().equals(other.name())))
            .findFirst();
    return named.or(() -> placed).or(() -> ofKind(Kind.VAR_POSITIONAL));
  }

  private void compare(ParameterNode declared, int position, ParameterNode source) {
    boolean isUnnamed =
        isOperator || source.unpacking() != null || !Identifiers.isName(source.name());
    // An overload commonly skips optional parameters, and means the later ones as keywords.
    boolean skipsAhead = isOverloaded && actual.indexOf(source) > position;
    if (isPositional(declared)
        && isPositional(source)
        && actual.indexOf(source) != position
        && !skipsAhead) {
      report(
          declared,
          Code.SOURCE_PARAMETER,
          "takes " + declared.name() + " in another position in the source");
    } else if (isUnnamed) {
      return;
    } else if (!declared.name().equals(source.name()) && !isPositionalOnly(declared)) {
      report(
          declared,
          Code.SOURCE_PARAMETER,
          "calls this parameter " + source.name() + " in the source, not " + declared.name());
    } else if (allowsMore(declared, source) || (!isOverloaded && allowsMore(source, declared))) {
      report(
          declared,
          Code.SOURCE_PARAMETER,
          "takes "
              + source.name()
              + " "
              + passing(source)
              + " in the source, not "
              + passing(declared));
    }
  }

  private static boolean allowsMore(ParameterNode one, ParameterNode other) {
    return (isPositional(one) && !isPositional(other))
        || (!isPositionalOnly(one) && isPositionalOnly(other));
  }

  private static String passing(ParameterNode parameter) {
    if (isPositionalOnly(parameter)) {
      return "by position only";
    }
    return isPositional(parameter) ? "by position or keyword" : "by keyword only";
  }

  /** Whether {@code *args} or {@code **kwargs} in the stub can stand for a parameter. */
  private static boolean absorbs(ParameterNode star, ParameterNode parameter) {
    return star.kind() == Kind.VAR_POSITIONAL
        ? isPositional(parameter) && parameter.defaultValue() != null
        : star.kind() == Kind.VAR_KEYWORD
            && !isVariadic(parameter)
            && !isPositionalOnly(parameter)
            && parameter.defaultValue() != null;
  }

  private Optional<ParameterNode> ofKind(Kind kind) {
    return actual.stream().filter(parameter -> parameter.kind() == kind).findFirst();
  }

  private static boolean isVariadic(ParameterNode parameter) {
    return parameter.kind() == Kind.VAR_POSITIONAL || parameter.kind() == Kind.VAR_KEYWORD;
  }

  private static boolean isPositional(ParameterNode parameter) {
    return parameter.kind() == Kind.POSITIONAL_ONLY
        || parameter.kind() == Kind.POSITIONAL_OR_KEYWORD;
  }

  /** Before the slash existed, stubs said so with two underscores. */
  private static boolean isPositionalOnly(ParameterNode parameter) {
    boolean isMarked = parameter.name().startsWith("__") && !parameter.name().endsWith("__");
    return parameter.kind() == Kind.POSITIONAL_ONLY || (isMarked && isPositional(parameter));
  }

  private static String spelled(ParameterNode parameter) {
    String stars = parameter.kind() == Kind.VAR_KEYWORD ? "**" : "*";
    return (isVariadic(parameter) ? stars : "") + parameter.name();
  }

  private void reportLack(FunctionInfo signature, ParameterNode parameter) {
    stub.error(
        signature.node().nameSpan(),
        Code.SOURCE_PARAMETER,
        function + " lacks the source's parameter " + spelled(parameter));
  }

  private void report(ParameterNode parameter, Code code, String fault) {
    stub.error(parameter.nameSpan(), code, function + " " + fault);
  }
}
