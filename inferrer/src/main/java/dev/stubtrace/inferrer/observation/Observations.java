package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NotImplementedResult;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Sentinels;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Python2Text;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the run showed of each function. */
public final class Observations {
  private static final Set<String> TYPE_ERRORS = Set.of("TypeError", "AttributeError");

  private final Algebra algebra;
  private final ShapeTypes shapes;
  private final TracedFunctions functions;
  private final ClassNames names;
  private final List<List<ObservedCall>> calls;
  private final Set<Routine> successfulFamilies = new HashSet<>();
  private final ObservedVariables variables;
  private final ObservedDescriptors descriptors;
  private final Namesakes namesakes;
  private final Map<String, Set<Shape.Container>> collections;
  private final Map<Slot.OfParameter, Type> parameters = new ConcurrentHashMap<>();

  private final boolean hasNoCalls;

  public Observations(Codebase codebase, Overrides overrides, Trace trace, Algebra algebra) {
    this.hasNoCalls = trace.functions().isEmpty();
    this.algebra = algebra;
    this.names = new ClassNames(codebase, trace);
    this.functions = new TracedFunctions(codebase, trace);
    this.shapes = new ShapeTypes(trace, algebra, names, functions, /* entersFunctions= */ true);
    this.calls = WorkQueue.map(codebase.routines(), this::convertCallsOf);
    for (Routine routine : codebase.routines()) {
      if (!successfulFamilies.contains(routine)
          && callsOf(routine).stream().anyMatch(ObservedCall::succeeded)) {
        successfulFamilies.addAll(overrides.familyOf(routine));
      }
    }
    this.namesakes = new Namesakes(codebase, this::typeOf);
    this.collections = CollectionInstances.byClass(trace);
    this.descriptors = new ObservedDescriptors(codebase, trace, shapes);
    this.variables =
        new ObservedVariables(codebase, trace, algebra, names, shapes, descriptors.slots());
  }

  public boolean hasNoCalls() {
    return hasNoCalls;
  }

  public Namesakes namesakes() {
    return namesakes;
  }

  public ObservedDescriptors descriptors() {
    return descriptors;
  }

  public ObservedVariables variables() {
    return variables;
  }

  /**
   * What the instances of a subclass of a standard collection held, as keys and values or items.
   */
  public List<List<Type>> contentsOf(ClassInfo info) {
    return collections.getOrDefault(info.name().toString(), Set.of()).stream()
        .map(held -> held.arguments().stream().map(shapes::ofAll).toList())
        .toList();
  }

  public List<ObservedCall> callsOf(Routine routine) {
    return calls.get(routine.id());
  }

  /**
   * The calls whose arguments count. Those that failed count only if none succeeded, not even of a
   * related method: tests of the error handling pass wrong types on purpose, and those of a
   * placeholder pass anything.
   */
  public List<ObservedCall> accepted(Routine routine) {
    Stream<ObservedCall> all = callsOf(routine).stream();
    return successfulFamilies.contains(routine) || routine.isPlaceholder()
        ? all.filter(ObservedCall::succeeded).toList()
        : all.filter(call -> call.ending() == ObservedCall.Ending.FAILED).toList();
  }

  /** Whether a method that is passed a class always gave an instance of that very class. */
  public boolean makesOwnClass(Routine routine) {
    List<ObservedCall> calls = accepted(routine);
    Predicate<ObservedCall> givesInstance =
        call ->
            call.arguments()
                .get(0)
                .equals(new Type.ClassObject(ClassHierarchy.bare(call.result())));
    return routine.firstArgument() > 0
        && !calls.isEmpty()
        && calls.stream().allMatch(givesInstance);
  }

  /** What the calls of a function returned; Never if none did. */
  public Type resultOf(Routine routine) {
    return Types.union(
        callsOf(routine).stream()
            .filter(call -> call.ending() == ObservedCall.Ending.RETURNED)
            .map(ObservedCall::result)
            .toList());
  }

  /** All that a parameter was given in the accepted calls, apart from a sentinel; else Never. */
  public Type typeOf(Slot.OfParameter slot) {
    return parameters.computeIfAbsent(slot, this::joinArguments);
  }

  /** Whether a {@code unicode} of Python 2 was among its values. As a type, that is {@code str}. */
  public boolean heldUnicode(Slot slot) {
    if (slot instanceof Slot.OfParameter parameter) {
      return functions.callsOf(parameter.routine()).stream()
          .map(call -> call.arguments().get(parameter.position()).shape())
          .anyMatch(Python2Text.UNICODE::isKindOf);
    } else if (slot instanceof Slot.OfResult result) {
      return ShapeTypes.returnedBy(functions.callsOf(result.routine())).stream()
          .anyMatch(Python2Text.UNICODE::isKindOf);
    }
    return variables.heldUnicode(slot);
  }

  private Type joinArguments(Slot.OfParameter slot) {
    Type marker =
        Sentinels.ofDefault(algebra.program(), slot.routine(), slot.position())
            .map(type -> type.equals(Types.OBJECT) ? Types.BARE_OBJECT : type)
            .orElse(Types.NEVER);
    List<Type> passed =
        accepted(slot.routine()).stream()
            .map(call -> call.arguments().get(slot.position()))
            .filter(type -> !type.equals(marker) && !type.isDynamic())
            .toList();
    Type joined = PartialTypes.preferKnown(algebra.join(passed));
    return slot.routine().touches(slot.position())
        ? joined
        : PartialTypes.filter(joined, one -> !isFiller(one));
  }

  /** What a caller passes where it knows that the body will not look. */
  private static boolean isFiller(Type type) {
    return type instanceof Type.None || type instanceof Type.Opaque;
  }

  private List<ObservedCall> convertCallsOf(Routine routine) {
    return functions.callsOf(routine).stream().map(call -> convert(routine, call)).toList();
  }

  private ObservedCall convert(Routine routine, Call call) {
    List<Type> arguments = argumentsOf(routine, call);
    ObservedCall.Ending ending = ObservedCall.Ending.UNFINISHED;
    int statement = Outcome.Returned.FELL_OFF_END;
    Type result = Types.NEVER;
    if (call.outcome() instanceof Outcome.Returned returned) {
      statement = returned.statement();
      result = shapes.of(returned.value());
      boolean declined = result.equals(NotImplementedResult.NOT_IMPLEMENTED);
      ending = declined ? ObservedCall.Ending.REJECTED : ObservedCall.Ending.RETURNED;
    } else if (call.outcome() instanceof Outcome.Raised raised) {
      result = names.instanceOf(raised.exception());
      ending =
          isTypeError(raised.exception())
              ? ObservedCall.Ending.REJECTED
              : ObservedCall.Ending.FAILED;
    }
    return new ObservedCall(
        arguments,
        ending,
        statement,
        result,
        wrappedIn(call),
        shapes.ofAll(call.yielded()),
        shapes.ofAll(call.sent()),
        call.count());
  }

  private static OptionalInt wrappedIn(Call call) {
    return IntStream.range(0, call.arguments().size())
        .filter(
            position ->
                call.outcome() instanceof Outcome.Returned returned
                    && returned.value() instanceof Shape.ForeignFunction wrapper
                    && call.arguments().get(position).shape() instanceof Shape.Function passed
                    && passed.function().qualname().equals(wrapper.qualname()))
        .findFirst();
  }

  /** What the body adds to a container that the caller owns is part of the parameter's type. */
  private List<Type> argumentsOf(Routine routine, Call call) {
    List<Type> arguments = new ArrayList<>();
    for (int position = 0; position < call.arguments().size(); position++) {
      var argument = call.arguments().get(position);
      Type type = shapes.of(argument.shape());
      Shape onExit = argument.onExit();
      boolean isCallersOwn = position >= routine.firstArgument() && !routine.isVariadic(position);
      arguments.add(onExit != null && isCallersOwn ? algebra.join(type, shapes.of(onExit)) : type);
    }
    return arguments;
  }

  private static boolean isTypeError(ClassRef exception) {
    return exception.lineage().anyMatch(type -> TYPE_ERRORS.contains(type.qualname()));
  }
}
