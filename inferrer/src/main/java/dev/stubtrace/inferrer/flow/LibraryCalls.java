package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls whatever has a declared signature, and notes what that asks of the arguments. */
final class LibraryCalls {
  private static final int MAX_EXPECTATION_DEPTH = 3;

  private final Frame frame;

  LibraryCalls(Frame frame) {
    this.frame = frame;
  }

  /** A declared type as evidence: Any says that the declaration does not know. */
  static Type asEvidence(Type declared) {
    if (declared instanceof Type.Any) {
      return Types.UNKNOWN;
    }
    boolean isKeptWhole =
        declared instanceof Type.Overloaded
            || declared instanceof Type.Callable
            || Classes.nominal(declared)
                .filter(type -> type.name().equals(QualifiedName.typing("Coroutine")))
                .isPresent();
    return isKeptWhole
        ? declared
        : declared.equals(Types.LITERAL_STRING)
            ? Types.STR
            : declared.map(LibraryCalls::asEvidence);
  }

  /** A type in the form that declared signatures can be solved against. */
  static Type asArgument(Type type) {
    if (type instanceof Type.TypedDict dict) {
      return asArgument(Classes.asDict(dict));
    } else if (type instanceof Type.Callable callable && type.contains(Probe::isProbe)) {
      return new Type.Callable(Signature.gradual(callable.signature().result()));
    } else if (Opaque.is(type) || type instanceof Type.Never) {
      return Types.UNKNOWN;
    }
    return type.map(LibraryCalls::asArgument);
  }

  static Type resultOf(CallResult.Success call) {
    return asEvidence(call.result());
  }

  Type call(Type callee, List<Argument> arguments) {
    if (callee instanceof Type.Callable inferred
        && callee.contains(Probe::isProbe)
        && isInferred(inferred.signature())) {
      frame.routineCalls.passToValue(callee, arguments);
      return inferred.signature().result();
    } else if (!arguments.isEmpty() && returns(callee, "_Wrapped")) {
      return arguments.get(0).type();
    } else if (returns(callee, "_Wrapper")) {
      return Types.instance("functools", "_Wrapper");
    }
    noteLookups(callee, arguments);
    Optional<CallResult.Success> success =
        callee.isDynamic() ? Optional.empty() : resolve(callee, arguments);
    if (success.isEmpty()) {
      arguments.forEach(argument -> frame.escape(argument.type()));
      return commonResult(callee);
    }
    for (CallResult.Binding binding : success.get().bindings()) {
      Argument argument = arguments.get(binding.argument());
      boolean isSingle =
          argument.kind() == Argument.Kind.POSITIONAL || argument.kind() == Argument.Kind.KEYWORD;
      if (isSingle && argument.type().contains(Probe::isProbe)) {
        expect(argument.type(), binding.parameter().type(), takenByAny(callee, binding), 0);
        noteCallback(
            argument.type(), binding.parameter().type().substitute(success.get().solution()));
      }
    }
    return resultOf(success.get());
  }

  /**
   * Tries again without None, which the code has often ruled out in a way that was not seen, and
   * then without probes, which no invariant container takes.
   */
  Optional<CallResult.Success> resolve(Type callee, List<Argument> arguments) {
    List<Argument> given =
        arguments.stream().map(one -> one.withType(asArgument(one.type()))).toList();
    List<Argument> present = given.stream().map(one -> one.withType(present(one.type()))).toList();
    Type lenient =
        callee.contains(Probe::isProbe) && !callee.signatures().isEmpty()
            ? Types.callable(callee.signatures().stream().map(LibraryCalls::takingAnyItem).toList())
            : callee;
    List<Argument> plain =
        present.stream().map(one -> one.withType(Probe.erase(one.type()))).toList();
    return Stream.of(given, present, plain)
        .distinct()
        .flatMap(attempt -> frame.reading.answers().call(lenient, attempt).stream())
        .findFirst();
  }

  /** Notes what a declared type asks of a value, and of the probes inside the value. */
  void expect(Type value, Type declared) {
    expect(value, declared, declared, 0);
  }

  /** A function such as {@code heappush(heap: list[T], item: T) -> None} adds to its list. */
  void noteInsertion(Type callee, Expr.Call call, List<Argument> arguments) {
    if (call.args().size() < 2 || callee.signatures().isEmpty()) {
      return;
    }
    Signature signature = callee.signatures().get(0);
    var parameters = signature.parameters();
    if (parameters.size() > 1
        && parameters.get(1).type() instanceof Type.Variable item
        && parameters.get(0).type().children().equals(List.of(item))
        && signature.result() instanceof Type.None) {
      frame.growth.add(call.args().get(0), arguments.get(1).type());
    }
  }

  /** Whether it is that of a callback or of a function under inference, and not a declared one. */
  private static boolean isInferred(Signature signature) {
    boolean isCallback =
        Probe.in(signature.result())
            .filter(
                probe ->
                    !probe.isRoot()
                        && probe.path().get(probe.path().size() - 1).equals(Step.RESULT))
            .isPresent();
    return isCallback
        || (signature.typeParameters().isEmpty()
            && signature.parameters().stream()
                .anyMatch(
                    one ->
                        Probe.in(one.type()).filter(Probe::isRoot).isPresent()
                            && !one.name().isEmpty()
                            && one.isKeyword()));
  }

  private void expect(Type value, Type declared, Type byAnyOverload, int depth) {
    if (!value.contains(Probe::isProbe) || depth > MAX_EXPECTATION_DEPTH) {
      return;
    } else if (declared.alternatives().stream().anyMatch(Probe::isProbe)) {
      frame.note(value, new Need.Alongside(declared));
      return;
    }
    Type wanted = withoutOwnVariables(declared);
    if (!wanted.isDynamic() && !wanted.equals(Types.OBJECT)) {
      frame.note(value, new Need.Expected(wanted, withoutOwnVariables(byAnyOverload)));
    }
    for (Type option : frame.program.expand(declared).alternatives()) {
      if (option instanceof Type.Instance generic && !generic.arguments().isEmpty()) {
        frame
            .program
            .viewAs(asArgument(value), generic.name())
            .ifPresent(
                view ->
                    IntStream.range(0, generic.arguments().size())
                        .forEach(
                            i ->
                                expect(
                                    view.argument(i),
                                    generic.argument(i),
                                    generic.argument(i),
                                    depth + 1)));
      }
    }
  }

  private static Type withoutOwnVariables(Type declared) {
    return Classes.withoutSelf(Probe.erase(declared))
        .transform(
            part -> {
              if (part instanceof Type.Variable variable) {
                return variable.upperBound().equals(Types.OBJECT)
                    ? Types.UNKNOWN
                    : variable.upperBound();
              }
              return part.equals(Types.LITERAL_STRING) ? Types.STR : part;
            });
  }

  private static Type present(Type type) {
    if (Probe.isProbe(type)) {
      Type bound = present(Probe.boundOf(type));
      return bound.equals(Probe.boundOf(type)) ? type : Probe.rebound((Type.Variable) type, bound);
    }
    Type present = Gaps.withoutNone(type);
    if (present instanceof Type.Never || Opaque.is(present)) {
      return Types.UNKNOWN;
    }
    return present.equals(type) ? type.map(LibraryCalls::present) : present(present);
  }

  /** Where no overload takes the arguments, the result is still clear if they all agree on it. */
  private Type commonResult(Type callee) {
    List<Type> results =
        frame.reading.answers().signaturesOf(callee).stream()
            .map(signature -> asEvidence(signature.result()))
            .distinct()
            .toList();
    boolean isClear =
        results.size() == 1 && results.get(0).variables().stream().allMatch(Probe::isProbe);
    return isClear ? results.get(0) : Types.UNKNOWN;
  }

  /** A container of one parameter's values may be searched for those of another. */
  private static Signature takingAnyItem(Signature signature) {
    return signature.withParameters(
        signature.parameters().stream()
            .map(one -> one.withType(Probe.replaceAll(one.type(), probe -> Types.UNKNOWN)))
            .toList());
  }

  private void noteLookups(Type callee, List<Argument> arguments) {
    if (!arguments.isEmpty() && !callee.signatures().isEmpty()) {
      callee.signatures().get(0).parameters().stream()
          .limit(1)
          .filter(first -> first.type().alternatives().stream().anyMatch(Probe::isProbe))
          .forEach(first -> expect(arguments.get(0).type(), first.type()));
    }
  }

  /** A library calls its callback with what the declaration says. */
  private void noteCallback(Type callback, Type declared) {
    for (Type option : declared.alternatives()) {
      if (option instanceof Type.Callable callable && !callable.signature().isGradual()) {
        List<Argument> arguments =
            callable.signature().fixedParameters().stream()
                .map(one -> Argument.positional(asEvidence(one.type())))
                .toList();
        frame.note(callback, new Need.Invocation("__call__", arguments, Types.UNKNOWN, false));
        if (callback instanceof Type.Callable) {
          frame.routineCalls.passToValue(callback, arguments);
        }
      }
    }
  }

  /** What {@code functools} gives for a wrapper is that same function, under a private name. */
  private boolean returns(Type callee, String functoolsClass) {
    return frame.reading.answers().signaturesOf(callee).stream()
        .anyMatch(
            signature ->
                signature.result() instanceof Type.Instance result
                    && result.name().equals(new QualifiedName("functools", functoolsClass)));
  }

  private Type takenByAny(Type callee, CallResult.Binding binding) {
    return Types.union(
        Stream.concat(
                Stream.of(binding.parameter().type()),
                frame.reading.answers().signaturesOf(callee).stream()
                    .flatMap(overload -> overload.parameters().stream())
                    .filter(
                        one ->
                            one.name().equals(binding.parameter().name())
                                && !one.type().isDynamic())
                    .map(one -> one.type()))
            .toList());
  }
}
