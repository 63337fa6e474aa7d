package dev.stubtrace.agent.recorder;

import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.python.core.PyFrame;

/** What is known of a call that has not ended. It keeps none of the program's objects alive. */
final class OpenCall {
  private final FunctionRef function;
  private final List<RecordedArgument> arguments;
  private final WeakReference<PyFrame> frame;
  private final Set<Shape> yielded = ConcurrentHashMap.newKeySet();
  private final Set<Shape> sent = ConcurrentHashMap.newKeySet();
  private boolean sawFlush;

  OpenCall(FunctionRef function, List<RecordedArgument> arguments, PyFrame frame) {
    this.function = function;
    this.arguments = arguments;
    this.frame = new WeakReference<>(frame);
  }

  List<RecordedArgument> arguments() {
    return arguments;
  }

  void addYielded(Shape shape) {
    yielded.add(shape);
  }

  void addSent(Shape shape) {
    sent.add(shape);
  }

  Call ended(List<RecordedArgument> finalArguments, Outcome outcome) {
    return new Call(function, finalArguments, outcome, List.copyOf(yielded), List.copyOf(sent), 1);
  }

  Call unfinished() {
    return ended(arguments, Outcome.UNFINISHED);
  }

  /** Whether this is a generator that the program dropped half way. */
  boolean isAbandoned() {
    return frame.get() == null;
  }

  /** Notes a flush, and tells whether the call was already open at an earlier one. */
  boolean outlastsFlush() {
    boolean earlier = sawFlush;
    sawFlush = true;
    return earlier;
  }
}
