package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out what each call calls. */
final class CallSites {
  private static final Set<String> KEYED_METHODS =
      Set.of(
          "__getitem__ __setitem__ __delitem__ __contains__ get pop setdefault add discard remove"
              .split(" "));

  private final Frame frame;
  private @Nullable Span discarded;

  CallSites(Frame frame) {
    this.frame = frame;
  }

  /** Evaluates an expression that is a statement of its own. */
  void discard(Expr statement) {
    discarded = (statement instanceof Expr.Await await ? await.value() : statement).span();
    frame.expressions.evaluate(statement);
  }

  Type evaluate(Expr.Call call) {
    return PartialTypes.mapAlternatives(
        withGuard(call), one -> one instanceof Type.Guard ? Types.BOOL : one);
  }

  /** The result is a guard where the callee is one. */
  Type withGuard(Expr.Call call) {
    boolean isDiscarded = call.span().equals(discarded);
    Expr callee = frame.variables.unaliased(call.func());
    Optional<Type> special =
        new BuiltinCalls(frame).evaluate(frame.variables.builtinName(callee), call);
    Type result =
        special
            .or(() -> asOperator(callee, () -> argumentsOf(call)))
            .or(() -> partialApplication(callee, call))
            .orElseGet(() -> general(callee, call, isDiscarded));
    if (result instanceof Type.Never) {
      frame.state.stop();
    }
    return frame.isPython2()
        ? Python2Results.ofCall(nameOf(callee), result, frame.program)
        : result;
  }

  private Optional<Type> asOperator(Expr callee, Supplier<List<Argument>> arguments) {
    // Any other receiver would be evaluated twice, and a chain of calls far more often.
    return Optional.of(callee)
        .filter(
            one -> !(one instanceof Expr.Attribute member) || member.value() instanceof Expr.Name)
        .flatMap(frame.variables::symbolOf)
        .map(Symbol::name)
        .filter(name -> name.module().equals("operator") || name.module().equals("_operator"))
        .flatMap(name -> frame.operators.ofFunction(name.simpleName(), arguments.get()));
  }

  /** {@code partial(f, x)} passes {@code x} to {@code f}, and gives what that call will. */
  private Optional<Type> partialApplication(Expr callee, Expr.Call call) {
    if (!nameOf(callee).equals("partial")
        || call.args().isEmpty()
        || !(frame.expressions.evaluate(callee) instanceof Type.ClassObject made)
        || !ClassHierarchy.isPartial(made.instance())) {
      return Optional.empty();
    }
    return routineNamedBy(call.args().get(0))
        .map(
            routine -> {
              List<Argument> given = new ArrayList<>(argumentsOf(call));
              given.remove(0);
              given.add(Argument.doubleStar(Types.UNKNOWN));
              return Types.instance(
                  "functools", "partial", frame.routineCalls.call(routine, null, given));
            });
  }

  /** Calls what an expression names, as applying a decorator does. */
  Type callee(Expr callee, List<Argument> arguments) {
    Optional<Type> operation = asOperator(callee, () -> arguments);
    if (operation.isPresent()) {
      return operation.get();
    } else if (callee instanceof Expr.Attribute attribute) {
      return method(
          frame.expressions.evaluate(attribute.value()), attribute.attr(), arguments, false);
    }
    return routineNamedBy(callee)
        .map(routine -> frame.routineCalls.call(routine, null, arguments))
        .orElseGet(() -> value(frame.expressions.evaluate(callee), arguments, false));
  }

  /** Calls a method, and notes that the receiver needs it. */
  Type method(Type receiver, String name, List<Argument> arguments, boolean isDiscarded) {
    return frame.perform(
        isDiscarded ? OperationCache.Kind.METHOD_STATEMENT : OperationCache.Kind.METHOD_CALL,
        receiver,
        name,
        arguments,
        () -> {
          Type result =
              frame.attributes.ofEach(
                  receiver, name, target -> invoke(target, arguments, isDiscarded));
          if (KEYED_METHODS.contains(name) && !arguments.isEmpty()) {
            frame.containers.noteKey(receiver, arguments.get(0).type());
          }
          frame.note(receiver, new Constraint.Invocation(name, arguments, result, isDiscarded));
          return frame.isPython2() && name.equals("__getitem__")
              ? Python2Results.ofItem(receiver, result)
              : result;
        });
  }

  /** Empty if the receiver lacks the method, or if that does not take the arguments. */
  Optional<Type> tryMethod(Type receiver, String name, List<Argument> arguments) {
    Optional<Attributes.Target> found = frame.attributes.find(receiver, name);
    if (found.isPresent() && found.get() instanceof Attributes.Data data) {
      return frame.libraryCalls.resolve(data.type(), arguments).map(LibraryCalls::resultOf);
    }
    return found.map(target -> invoke(target, arguments, false));
  }

  /** Calls a value that is known only by its type. */
  Type value(Type callee, List<Argument> arguments, boolean isDiscarded) {
    return frame.perform(
        isDiscarded ? OperationCache.Kind.VALUE_STATEMENT : OperationCache.Kind.VALUE_CALL,
        callee,
        "",
        arguments,
        () -> callEach(callee, arguments, isDiscarded));
  }

  private Type callEach(Type callee, List<Argument> arguments, boolean isDiscarded) {
    List<Type> results = new ArrayList<>();
    for (Type one : frame.algebra.opened(callee)) {
      if (one instanceof Type.ClassObject object) {
        results.add(
            new Constructions(frame)
                .construct(
                    object, isConverter(callee, object) ? calledBack(arguments) : arguments));
      } else if (frame.routineCalls.definesMethod(one, Constraint.Invocation.CALL)) {
        results.add(method(one, Constraint.Invocation.CALL, arguments, isDiscarded));
      } else if (!(one instanceof Type.None)) {
        results.add(frame.libraryCalls.call(one, arguments));
      }
    }
    Type result = results.size() == 1 ? results.get(0) : frame.algebra.join(results);
    Optional<Probe> probe = Probe.in(callee);
    if (results.isEmpty() || result.isDynamic()) {
      result =
          probe
              .map(one -> one.child(Content.RESULT).standingFor(Types.UNKNOWN))
              .orElse(Types.UNKNOWN);
    }
    frame.note(
        callee,
        new Constraint.Invocation(Constraint.Invocation.CALL, arguments, result, isDiscarded));
    return result;
  }

  /** A standard class that comes as a callback, as in {@code key=int}, is one sample of it. */
  private boolean isConverter(Type callee, Type.ClassObject sample) {
    return Probe.in(callee).filter(Probe::isInParameter).isPresent()
        && frame.algebra.opened(sample.instance()).stream().allMatch(ClassHierarchy::isPlainData);
  }

  private List<Argument> calledBack(List<Argument> arguments) {
    arguments.forEach(argument -> frame.note(argument.type(), new Constraint.CalledBack()));
    return arguments.stream().map(one -> one.withType(Probe.erase(one.type()))).toList();
  }

  private Type general(Expr callee, Expr.Call call, boolean isDiscarded) {
    if (callee instanceof Expr.Attribute attribute) {
      return ofAttribute(attribute, call, isDiscarded);
    }
    Optional<Routine> routine = routineNamedBy(callee);
    if (routine.isPresent()) {
      List<Argument> arguments = argumentsOf(call);
      frame.growth.byRoutine(routine.get(), false, call, arguments);
      return frame.routineCalls.call(routine.get(), null, arguments);
    }
    Type type = frame.expressions.evaluate(callee);
    List<Argument> arguments = argumentsOf(call);
    frame.growth.byFunction(type, call, arguments);
    return value(type, arguments, isDiscarded);
  }

  private Optional<Routine> routineNamedBy(Expr callee) {
    return callee instanceof Expr.Name name
        ? frame.variables.routineNamed(name.id())
        : Optional.empty();
  }

  private Type ofAttribute(Expr.Attribute attribute, Expr.Call call, boolean isDiscarded) {
    Optional<Attributes.Target> inherited = frame.attributes.throughSuper(attribute);
    if (inherited.isPresent()) {
      return invoke(inherited.get(), argumentsOf(call), isDiscarded);
    }
    Type before = frame.expressions.evaluate(attribute.value());
    List<Argument> arguments = argumentsOf(call);
    Optional<Type> narrowed = frame.state.now().typeOf(attribute);
    if (narrowed.isPresent()) {
      return value(narrowed.get(), arguments, isDiscarded);
    }
    // First, since a method such as setdefault gives back what it has just added.
    frame.growth.byMethod(attribute.value(), before, attribute.attr(), arguments);
    Type receiver =
        before.children().isEmpty()
            ? before
            : frame.state.now().typeOf(attribute.value()).orElse(before);
    frame.growth.byMember(receiver, attribute.attr(), call, arguments);
    Type result = method(receiver, attribute.attr(), arguments, isDiscarded);
    if (receiver instanceof Type.Self) {
      Reference.of(attribute.value()).ifPresent(frame.state::forgetPartsOf);
    }

    return keyed(receiver, attribute.attr(), arguments).orElse(result);
  }

  /** {@code options.get("port", 80)}, where the keys of the dict are known apart. */
  private Optional<Type> keyed(Type receiver, String method, List<Argument> arguments) {
    if (!Set.of("get", "pop").contains(method)
        || arguments.isEmpty()
        || !(arguments.get(0).type() instanceof Type.Literal key)) {
      return Optional.empty();
    }
    Type implied = method.equals("get") ? Types.NONE : Types.NEVER;
    Type fallback = arguments.size() > 1 ? arguments.get(1).type() : implied;
    Optional<Type> held = frame.containers.fieldOf(receiver, key.value());
    return held.map(field -> frame.algebra.join(field, fallback));
  }

  private Type invoke(Attributes.Target target, List<Argument> arguments, boolean isDiscarded) {
    return target instanceof Attributes.Code code && !code.routine().header().isGetter()
        ? frame.routineCalls.call(code.routine(), code.receiver(), arguments)
        : value(frame.attributes.valueOf(target), arguments, isDiscarded);
  }

  private List<Argument> argumentsOf(Expr.Call call) {
    List<Argument> arguments = new ArrayList<>();
    for (Expr argument : call.args()) {
      if (argument instanceof Expr.Starred starred) {
        Type items = frame.expressions.evaluate(starred.value());
        frame.containers.itemOf(items, false);
        frame.note(items, new Constraint.Spread());
        arguments.add(Argument.star(items));
      } else {
        arguments.add(Argument.positional(frame.expressions.evaluate(argument)));
      }
    }
    for (Keyword keyword : call.keywords()) {
      Type value = frame.expressions.evaluate(keyword.value());
      if (keyword.arg() == null) {
        frame.expectations.expect(value, Types.typing("Mapping", Types.STR, Types.ANY));
        arguments.add(Argument.doubleStar(value));
      } else {
        arguments.add(Argument.keyword(keyword.arg(), value));
      }
    }
    return arguments;
  }

  private static String nameOf(Expr callee) {
    if (callee instanceof Expr.Attribute method) {
      return method.attr();
    }
    return callee instanceof Expr.Name name ? name.id() : "";
  }
}
