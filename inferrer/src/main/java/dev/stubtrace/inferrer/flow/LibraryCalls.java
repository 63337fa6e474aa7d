package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Calls whatever is known by its signature alone. */
record LibraryCalls(Frame frame) {
  private static final List<UnaryOperator<Type>> LOOSENINGS =
      List.of(DeclaredTypes::asArgument, DeclaredTypes::present, Probe::erase);

  static Type resultOf(CallResult.Success call) {
    return DeclaredTypes.asEvidence(call.result());
  }

  Type call(Type callee, List<Argument> arguments) {
    if (callee instanceof Type.Callable inferred
        && callee.hasSymbolic()
        && isInferred(inferred.signature())) {
      frame.routineCalls.passToValue(callee, arguments);
      Optional<Type> ofClosure = frame.routineCalls.callClosure(callee, arguments);
      return ofClosure.orElse(inferred.signature().result());
    } else if (!arguments.isEmpty() && returns(callee, "_Wrapped")) {
      return arguments.get(0).type();
    } else if (returns(callee, "_Wrapper")) {
      return Types.instance("functools", "_Wrapper");
    } else if (refusesNone(callee, arguments)) {
      frame.fail();
      return Types.NEVER;
    }
    frame.expectations.noteLookups(callee, arguments);
    if (spreadsOverOverloads(callee, arguments)) {
      return ofAnyLength(callee, arguments);
    }
    Optional<CallResult.Success> success =
        callee.isDynamic()
            ? Optional.empty()
            : resolve(callee, arguments).or(() -> withoutMisfit(callee, arguments));
    if (success.isEmpty()) {
      if (!callee.isDynamic()) {
        frame.fail();
      }
      arguments.forEach(argument -> frame.escape(argument.type()));
      return commonResult(callee);
    }
    frame.expectations.noteCall(callee, arguments, success.get());
    Type result = resultOf(success.get());
    if (arguments.stream().anyMatch(one -> areStrangers(one.type(), result))
        && frame.cache.signaturesOf(callee).size() > 1) {
      return commonResult(callee);
    }
    return frame.classes.withoutIteratorClass(
        result.contains(Type.Unknown.class::isInstance)
            ? byStructure(callee, arguments).orElse(result)
            : result);
  }

  /**
   * The overloads of one library were not written for the classes of another, which fit by chance.
   */
  private boolean areStrangers(Type argument, Type result) {
    Optional<String> library = frame.classes.libraryOf(result);
    return library.isPresent()
        && frame.algebra.opened(argument).stream()
            .anyMatch(
                one ->
                    frame.classes.isInstalled(one)
                        && !frame.classes.libraryOf(one).equals(library));
  }

  private boolean spreadsOverOverloads(Type callee, List<Argument> arguments) {
    return !arguments.isEmpty()
        && arguments.get(0).kind() == Argument.Kind.STAR
        && arguments.get(0).type().hasSymbolic()
        && arguments.stream().skip(1).allMatch(one -> one.kind() == Argument.Kind.KEYWORD)
        && frame.cache.signaturesOf(callee).stream()
                .map(one -> one.fixedParameters().size())
                .distinct()
                .count()
            > 2;
  }

  /**
   * Typeshed lists {@code zip} and its like for each number of arguments. Two stand for any number.
   */
  private Type ofAnyLength(Type callee, List<Argument> arguments) {
    Argument item = Argument.positional(frame.containers.itemOf(arguments.get(0).type(), false));
    List<Argument> pair = new ArrayList<>(List.of(item, item));
    pair.addAll(arguments.subList(1, arguments.size()));
    return call(callee, pair)
        .transform(
            part ->
                part instanceof Type.Tuple tuple
                        && tuple.items().size() == 2
                        && tuple.items().get(0).equals(tuple.items().get(1))
                    ? Types.variadicTuple(tuple.items().get(0))
                    : part);
  }

  /** An argument of which only some alternatives fit must not hide where the others go. */
  private Optional<CallResult.Success> withoutMisfit(Type callee, List<Argument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (Probe.boundOf(arguments.get(i).type()) instanceof Type.Union) {
        List<Argument> others = new ArrayList<>(arguments);
        others.set(i, arguments.get(i).withType(Types.UNKNOWN));
        Optional<CallResult.Success> success = resolve(callee, others);
        if (success.isPresent()) {
          return success;
        }
      }
    }
    return Optional.empty();
  }

  /** Tries again with what the special methods of the project's classes were found to give. */
  private Optional<Type> byStructure(Type callee, List<Argument> arguments) {
    List<Argument> viewed = retyped(arguments, new StructuralViews(frame)::of);
    return viewed.equals(arguments)
        ? Optional.empty()
        : resolve(callee, viewed)
            .map(LibraryCalls::resultOf)
            .filter(
                result ->
                    !result.contains(
                        part -> part instanceof Type.Unknown || part instanceof Type.Protocol));
  }

  /**
   * Tries again without None, which the code has often ruled out in a way that was not seen, and
   * then without probes, which no invariant container takes.
   */
  Optional<CallResult.Success> resolve(Type callee, List<Argument> arguments) {
    // The default of a lookup must choose its own overload, to come out in the result.
    if (arguments.size() == 2 && callee.hasSymbolic() && callee.signatures().size() > 1) {
      Optional<CallResult.Success> exact =
          frame.cache.call(takingAnyItem(callee, 1), retyped(arguments, DeclaredTypes::asArgument));
      if (exact.isPresent()) {
        return exact;
      }
    }
    Type lenient =
        callee.hasSymbolic() && !callee.signatures().isEmpty()
            ? takingAnyItem(callee, Integer.MAX_VALUE)
            : callee;
    List<Argument> attempt = arguments;
    for (UnaryOperator<Type> loosen : LOOSENINGS) {
      attempt = retyped(attempt, loosen);
      Optional<CallResult.Success> success = frame.cache.call(lenient, attempt);
      if (success.isPresent()) {
        return success;
      }
    }
    return frame.isPython2() ? acrossBytesAndText(lenient, attempt) : Optional.empty();
  }

  /**
   * Python 2 takes either for the other, which typeshed does not know. What is made of bytes is
   * bytes.
   */
  private Optional<CallResult.Success> acrossBytesAndText(Type callee, List<Argument> arguments) {
    List<Argument> binary = retyped(arguments, Python2Bytes::asBytes);
    for (int i = 0; i < arguments.size(); i++) {
      List<Argument> oneBinary = new ArrayList<>(arguments);
      oneBinary.set(i, binary.get(i));
      Optional<CallResult.Success> success = frame.cache.call(callee, oneBinary);
      if (success.isPresent()) {
        return success;
      }
    }
    return frame.cache.call(callee, binary).or(() -> asText(callee, arguments));
  }

  private Optional<CallResult.Success> asText(Type callee, List<Argument> arguments) {
    return frame
        .cache
        .call(callee, retyped(arguments, Python2Bytes::asText))
        .map(call -> call.result().equals(Types.STR) ? call.withResult(Types.BYTES) : call);
  }

  /** Whether it is that of a callback or of a function under inference, and not a declared one. */
  private static boolean isInferred(Signature signature) {
    boolean isCallback = Probe.in(signature.result()).filter(Probe::isOutcome).isPresent();
    return isCallback
        || (signature.typeParameters().isEmpty()
            && signature.parameters().stream().anyMatch(LibraryCalls::isInferredParameter));
  }

  private static boolean isInferredParameter(Parameter parameter) {
    return Probe.in(parameter.type()).filter(Probe::isRoot).isPresent()
        && !parameter.name().isEmpty()
        && parameter.isKeyword();
  }

  /** Where no overload takes the arguments, the result is still clear if they all agree on it. */
  private Type commonResult(Type callee) {
    List<Type> results =
        frame.cache.signaturesOf(callee).stream()
            .map(signature -> DeclaredTypes.asEvidence(signature.result()))
            .distinct()
            .toList();
    boolean isClear = results.size() == 1 && results.get(0).variables().isEmpty();
    return isClear ? results.get(0) : Types.UNKNOWN;
  }

  /**
   * Lets a container of one parameter's values be searched for those of another, as in {@code
   * names.count(name)}, which fails if the two probes have to match.
   */
  private static Type takingAnyItem(Type callee, int leadingParameters) {
    List<Signature> lenient = new ArrayList<>();
    for (Signature signature : callee.signatures()) {
      List<Parameter> parameters = new ArrayList<>(signature.parameters());
      parameters
          .subList(0, Math.min(leadingParameters, parameters.size()))
          .replaceAll(one -> one.withType(Probe.replaceAll(one.type(), probe -> Types.UNKNOWN)));
      lenient.add(signature.withParameters(parameters));
    }
    return Types.callable(lenient);
  }

  /** What {@code functools} gives for a wrapper is that same function, under a private name. */
  private boolean returns(Type callee, String functoolsClass) {
    QualifiedName name = new QualifiedName("functools", functoolsClass);
    List<Signature> signatures = frame.cache.signaturesOf(callee);
    return signatures.size() == 1
        && signatures.get(0).result() instanceof Type.Instance result
        && result.name().equals(name);
  }

  /** Whether an argument is None for certain, and the call would fit but for that. */
  private boolean refusesNone(Type callee, List<Argument> arguments) {
    if (!frame.isSpecialized()
        || arguments.stream().noneMatch(one -> one.type() instanceof Type.None)
        || callee.hasSymbolic()) {
      return false;
    }
    List<Argument> onlyNone =
        retyped(arguments, type -> type instanceof Type.None ? type : Types.UNKNOWN);
    return frame.cache.call(callee, onlyNone).isEmpty()
        && frame.cache.call(callee, retyped(arguments, type -> Types.UNKNOWN)).isPresent();
  }

  static List<Argument> retyped(List<Argument> arguments, Function<Type, Type> change) {
    List<Argument> changed = new ArrayList<>(arguments.size());
    for (Argument one : arguments) {
      changed.add(one.withType(change.apply(one.type())));
    }
    return changed;
  }
}
