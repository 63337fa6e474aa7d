package dev.stubtrace.inferrer.evidence;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Declined;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the run showed of each function. */
public final class Observations {
  private static final Set<String> TYPE_ERRORS = Set.of("TypeError", "AttributeError");

  private final Algebra algebra;
  private final ShapeTypes shapes;
  private final ClassNames names;
  private final List<List<ObservedCall>> calls;
  private final ObservedVariables variables;

  public Observations(Codebase codebase, Trace trace, Algebra algebra) {
    this.algebra = algebra;
    this.names = new ClassNames(codebase);
    this.shapes = new ShapeTypes(trace, algebra, names);
    Map<String, Set<String>> paths = new HashMap<>();
    for (TracedFile file : trace.files()) {
      paths.computeIfAbsent(file.module(), module -> new TreeSet<>()).add(file.path());
    }
    this.calls =
        codebase.routines().parallelStream()
            .map(
                routine ->
                    read(
                        trace,
                        routine,
                        paths.getOrDefault(routine.module().name().module(), Set.of())))
            .toList();
    this.variables = new ObservedVariables(codebase, trace, algebra, names, shapes);
  }

  public ObservedVariables variables() {
    return variables;
  }

  public List<ObservedCall> callsOf(Routine routine) {
    return calls.get(routine.id());
  }

  /**
   * The calls whose arguments count. Those that failed count only if none succeeded: tests of the
   * error handling pass wrong types on purpose.
   */
  public List<ObservedCall> accepted(Routine routine) {
    List<ObservedCall> all = callsOf(routine);
    List<ObservedCall> succeeded = all.stream().filter(ObservedCall::succeeded).toList();
    return succeeded.isEmpty()
        ? all.stream().filter(call -> call.ending() == ObservedCall.Ending.FAILED).toList()
        : succeeded;
  }

  private List<ObservedCall> read(Trace trace, Routine routine, Set<String> paths) {
    OutlinedFunction outlined = routine.outlined();
    return paths.stream()
        .map(path -> new FunctionRef(path, outlined.qualname(), outlined.fingerprint()))
        .flatMap(function -> trace.callsOf(function).stream())
        .filter(call -> call.arguments().size() == routine.parameters().size())
        .map(call -> convert(routine, call))
        .toList();
  }

  private ObservedCall convert(Routine routine, Call call) {
    List<Type> arguments = new ArrayList<>();
    for (var argument : call.arguments()) {
      Type type = shapes.of(argument.shape());
      boolean isCallersOwn = !routine.isVariadic(arguments.size());
      Shape onExit = argument.onExit();
      arguments.add(
          onExit != null && isCallersOwn && routine.firstArgument() <= arguments.size()
              ? algebra.join(type, shapes.of(onExit))
              : type);
    }
    ObservedCall.Ending ending = ObservedCall.Ending.UNFINISHED;
    int statement = Outcome.Returned.FELL_OFF_END;
    Type result = Types.NEVER;
    if (call.outcome() instanceof Outcome.Returned returned) {
      statement = returned.statement();
      result = shapes.of(returned.value());
      boolean declined = result.equals(Declined.NOT_IMPLEMENTED);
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
        shapes.ofAll(call.yielded()),
        shapes.ofAll(call.sent()),
        call.count());
  }

  private static boolean isTypeError(ClassRef exception) {
    return Stream.concat(Stream.of(exception), exception.ancestors().stream())
        .anyMatch(type -> TYPE_ERRORS.contains(type.qualname()));
  }
}
