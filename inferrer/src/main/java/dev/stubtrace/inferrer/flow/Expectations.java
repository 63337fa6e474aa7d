package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Notes what declared types ask of the probes that are passed to them. */
record Expectations(Frame frame) {
  void noteCall(Type callee, List<Argument> arguments, CallResult.Success call) {
    for (CallResult.Binding binding : call.bindings()) {
      Argument argument = arguments.get(binding.argument());
      boolean isSingle =
          argument.kind() == Argument.Kind.POSITIONAL || argument.kind() == Argument.Kind.KEYWORD;
      Parameter parameter = binding.parameter();
      boolean hasProbes = argument.type().hasSymbolic();
      if (isSingle && hasProbes) {
        Type byAnyOverload = takenByAny(callee, parameter, binding.argument(), arguments);
        expect(argument.type(), parameter.type(), byAnyOverload, 0);
      } else if (argument.kind() == Argument.Kind.STAR) {
        expect(frame.parts.at(argument.type(), Content.ITEM), parameter.type());
      }
      if (isSingle
          && (hasProbes || call.solution().values().stream().anyMatch(Type::hasSymbolic))) {
        noteCallback(argument.type(), parameter.type().substitute(call.solution()));
      }
    }
    call.solution().forEach(this::noteOrdering);
  }

  /** The values that {@code sorted} or {@code min} takes are compared with each other. */
  private void noteOrdering(Type.Variable variable, Type values) {
    if (values.hasSymbolic()
        && frame.algebra.opened(variable).stream()
            .anyMatch(
                one ->
                    one instanceof Type.Instance bound
                        && bound.name().simpleName().equals("SupportsDunderLT"))) {
      frame.note(values, new Constraint.Operand(values, "__lt__", "__gt__"));
    }
  }

  /** Notes what a declared type asks of a value, and of the probes inside the value. */
  void expect(Type value, Type declared) {
    expect(value, declared, declared, 0);
  }

  /** A value that is looked up among the items of a parameter is of their kind. */
  void noteLookups(Type callee, List<Argument> arguments) {
    if (callee.hasSymbolic() && !arguments.isEmpty() && !callee.signatures().isEmpty()) {
      List<Parameter> parameters = callee.signatures().get(0).parameters();
      if (!parameters.isEmpty()
          && parameters.get(0).type().alternatives().stream().anyMatch(Probe::isProbe)) {
        expect(arguments.get(0).type(), parameters.get(0).type());
      }
    }
  }

  private void expect(Type value, Type declared, Type byAnyOverload, int depth) {
    if (!value.hasSymbolic() || Limit.PROBE_DEPTH.isExceededBy(depth)) {
      return;
    } else if (declared.alternatives().stream()
        .anyMatch(one -> Probe.isProbe(one) || isOfOwnClass(one))) {
      frame.note(value, new Constraint.Alongside(declared));
      return;
    }
    Type wanted = DeclaredTypes.asUpperBound(declared);
    if (declared instanceof Type.Any && depth == 0) {
      // A parameter such as that of operator.mul may ask anything of its argument.
      frame.escape(value);
    } else if (!wanted.isDynamic() && !wanted.equals(Types.OBJECT)) {
      frame.note(value, new Constraint.Expected(wanted, DeclaredTypes.asUpperBound(byAnyOverload)));
    }
    List<Type> options = frame.program.expand(declared).alternatives();
    for (Type option : options) {
      if (option instanceof Type.Instance generic
          && !generic.arguments().isEmpty()
          && (options.size() == 1
              || frame.algebra.holds(Probe.erase(value), DeclaredTypes.asUpperBound(option)))) {
        Optional<Type.Instance> view =
            frame.cache.viewAs(DeclaredTypes.asArgument(value), generic.name());
        for (int i = 0; view.isPresent() && i < generic.arguments().size(); i++) {
          expect(view.get().argument(i), generic.argument(i), generic.argument(i), depth + 1);
        }
      }
    }
  }

  private boolean isOfOwnClass(Type type) {
    return type instanceof Type.Variable variable
        && variable.scope().equals(frame.scope.name().toString());
  }

  /** A library calls its callback with what the declaration says. */
  private void noteCallback(Type callback, Type declared) {
    for (Type option : frame.program.expand(declared).alternatives()) {
      if (option instanceof Type.Callable callable && !callable.signature().isGradual()) {
        List<Argument> arguments =
            callable.signature().fixedParameters().stream()
                .map(one -> Argument.positional(DeclaredTypes.asEvidence(one.type())))
                .toList();
        boolean takesAnyResult = callable.signature().result().equals(Types.OBJECT);
        frame.note(
            callback,
            new Constraint.Invocation(
                Constraint.Invocation.CALL, arguments, Types.UNKNOWN, takesAnyResult));
        if (!callback.hasSymbolic()) {
          frame.calls.value(callback, arguments, true);
        } else if (callback instanceof Type.Callable) {
          frame.routineCalls.passToValue(callback, arguments);
        }
      }
    }
  }

  /** What any overload for so many arguments takes in the place of the chosen parameter. */
  private Type takenByAny(Type callee, Parameter chosen, int position, List<Argument> arguments) {
    List<Argument> shape = LibraryCalls.retyped(arguments, type -> Types.UNKNOWN);
    List<Type> taken = new ArrayList<>(List.of(chosen.type()));
    for (Signature overload : frame.cache.signaturesOf(callee)) {
      for (Parameter parameter : overload.parameters()) {
        if ((parameter.name().equals(chosen.name())
                || (!parameter.isKeyword() && overload.parameters().indexOf(parameter) == position))
            && !parameter.type().isDynamic()
            && !taken.contains(parameter.type())
            && frame.cache.call(new Type.Callable(overload), shape).isPresent()) {
          taken.add(parameter.type());
        }
      }
    }
    return Types.union(taken);
  }
}
