package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The builtins of which typeshed's signature does not tell enough. */
record BuiltinCalls(Frame frame) {
  /** Empty where the signature serves. */
  Optional<Type> evaluate(String builtin, Expr.Call call) {
    List<Expr> arguments = call.args();
    if (builtin.isEmpty() || arguments.stream().anyMatch(Expr.Starred.class::isInstance)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (builtin + "/" + arguments.size()) {
          case "isinstance/2", "issubclass/2", "callable/1", "hasattr/2", "bool/1" ->
              test(builtin, call);
          case "object/0" -> Types.BARE_OBJECT;
          case "type/1" -> classOf(frame.expressions.evaluate(arguments.get(0)));
          case "getattr/2", "getattr/3" -> attribute(arguments);
          case "setattr/3" -> assignment(arguments);
          case "hash/1" -> hashed(arguments.get(0));
          case "map/2", "map/3" -> mapped(arguments);
          case "dict/0" -> record(call.keywords());
          default -> null;
        });
  }

  private @Nullable Type test(String builtin, Expr.Call call) {
    return frame.conditions.builtinTest(builtin, call).map(Conditions.Branches::type).orElse(null);
  }

  /** A signature cannot say what a generic function gives for just these items. */
  private Type mapped(List<Expr> arguments) {
    List<Argument> items =
        arguments.stream()
            .skip(1)
            .map(one -> frame.containers.itemOf(frame.expressions.evaluate(one), false))
            .map(Argument::positional)
            .toList();
    Type result = frame.calls.callee(arguments.get(0), items);
    return Types.typing(
        "Iterator", result instanceof Type.Never ? Types.UNKNOWN : Types.widenLiterals(result));
  }

  private Type hashed(Expr value) {
    frame.containers.hash(frame.expressions.evaluate(value));
    return Types.INT;
  }

  private Type classOf(Type value) {
    Type plain =
        PartialTypes.mapAlternatives(
            Types.widenLiterals(value),
            one -> one instanceof Type.Self ? one : ClassHierarchy.bare(Probe.erase(one)));
    return Types.classObject(plain);
  }

  private Type attribute(List<Expr> arguments) {
    Type receiver = frame.expressions.evaluate(arguments.get(0));
    frame.expectations.expect(frame.expressions.evaluate(arguments.get(1)), Types.STR);
    if (arguments.size() == 2 || Constants.text(arguments.get(1)).isEmpty()) {
      frame.note(receiver, new Constraint.Escapes());
    }
    Type found =
        Constants.text(arguments.get(1))
            .map(name -> frame.attributes.ofEach(receiver, name, frame.attributes::valueOf))
            .orElse(Types.UNKNOWN);
    return arguments.size() == 2
        ? found
        : frame.algebra.join(found, frame.expressions.evaluate(arguments.get(2)));
  }

  private Type assignment(List<Expr> arguments) {
    Type receiver = frame.expressions.evaluate(arguments.get(0));
    frame.expectations.expect(frame.expressions.evaluate(arguments.get(1)), Types.STR);
    Type value = frame.expressions.evaluate(arguments.get(2));
    Constants.text(arguments.get(1))
        .ifPresentOrElse(
            name -> frame.attributes.write(receiver, name, value),
            () -> frame.escape(Types.union(receiver, value)));
    return Types.NONE;
  }

  private @Nullable Type record(List<Keyword> keywords) {
    if (keywords.isEmpty() || keywords.stream().anyMatch(keyword -> keyword.arg() == null)) {
      return null;
    }
    List<Type.Keyed.Field> fields = new ArrayList<>();
    for (Keyword keyword : keywords) {
      Type value = Types.widenLiterals(frame.expressions.evaluate(keyword.value()));
      fields.add(new Type.Keyed.Field(Objects.requireNonNull(keyword.arg()), value, true));
    }
    return new Type.KnownKeys(Type.KnownKeys.Source.BUILT, fields);
  }
}
