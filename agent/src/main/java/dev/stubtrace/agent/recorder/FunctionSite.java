package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.isNone;
import static dev.stubtrace.agent.recorder.Identity.same;

import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.python.core.CodeFlag;
import org.python.core.Py;
import org.python.core.PyBaseCode;
import org.python.core.PyException;
import org.python.core.PyFrame;
import org.python.core.PyObject;

/** Observes the calls of one function. */
final class FunctionSite implements CodeSite {
  private final SourceFunction function;
  private final int arity;
  private final boolean isDescriptorHook;
  private final Instruments probe;
  private final Sampling.Pace pace;

  /** The observed frames of a generator function; null for any other function. */
  private final @Nullable WeakIdentityMap<PyFrame, Generator> generators;

  FunctionSite(SourceFunction function, PyBaseCode code, Instruments probe) {
    this.function = function;
    arity = function.parameters().size();
    this.probe = probe;
    isDescriptorHook = DescriptorRecorder.isHook(function.ref().qualname());
    pace = probe.sampling().new Pace();
    boolean isGenerator = code.co_flags.isFlagSet(CodeFlag.CO_GENERATOR);
    generators = isGenerator ? new WeakIdentityMap<>() : null;
  }

  @Override
  public @Nullable FrameObserver enter(PyFrame frame) {
    if (function.isTestCase()) {
      probe.sampling().testStarted();
    }
    if (!function.isWanted()) {
      return null;
    }
    if (generators != null && frame.f_lasti > 0) {
      Generator generator = generators.get(frame);
      return generator == null ? null : generator.resumed(frame);
    }
    PyObject[] values = argumentsOf(frame);
    long glance = function.seed();
    for (PyObject value : values) {
      glance = Sampling.glance(glance, value);
    }
    boolean looks = probe.sampling().isNew(glance) || pace.isDue();
    if (generators == null) {
      return new PlainCall(values, glance, looks ? open(values, frame) : null);
    }
    if (!looks) {
      return null;
    }
    var generator = new Generator(open(values, frame));
    generators.put(frame, generator);
    return generator;
  }

  /** A copy, since the body may assign to its parameters. */
  private PyObject[] argumentsOf(PyFrame frame) {
    // Not Arrays.copyOf, which makes its array by reflection until the last tier compiles it.
    PyObject[] values = new PyObject[arity];
    for (int i = 0; i < arity; i++) {
      values[i] = frame.f_fastlocals[i];
    }
    return values;
  }

  private OpenCall open(PyObject[] values, PyFrame frame) {
    List<RecordedArgument> arguments = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      arguments.add(
          new RecordedArgument(function.parameters().get(i), probe.shapes().of(values[i])));
    }
    var call = new OpenCall(function.ref(), arguments, frame);
    probe.journal().opened(call);
    return call;
  }

  private void close(OpenCall call, List<RecordedArgument> arguments, Outcome outcome) {
    if (probe.journal().closed(call, call.ended(arguments, outcome))) {
      pace.quicken();
    }
  }

  private void recordAttributes(PyObject... values) {
    if (probe.attributes().recordIn(values)) {
      pace.quicken();
    }
  }

  private Outcome returned(PyFrame frame, PyObject value) {
    int statement = function.returns().statementAt(frame.f_lineno, isNone(value));
    return new Outcome.Returned(statement, probe.shapes().of(value));
  }

  private final class PlainCall implements FrameObserver {
    private final PyObject[] values;
    private final long glance;
    private final @Nullable OpenCall opened;

    PlainCall(PyObject[] values, long glance, @Nullable OpenCall opened) {
      this.values = values;
      this.glance = glance;
      this.opened = opened;
    }

    @Override
    public void produced(PyFrame frame, PyObject value) {
      // Descriptors of one class look alike, and each has an attribute of its own.
      if (isDescriptorHook
          && arity > 0
          && probe
              .sampling()
              .isNew(
                  Sampling.glance(
                      Sampling.glance(glance, System.identityHashCode(values[0])), value))) {
        probe.descriptors().record(function.ref().qualname(), values, value);
      }
      if (deservesLook(Sampling.glance(Sampling.glance(glance, frame.f_lineno), value))) {
        end(frame, returned(frame, value));
        recordAttributes(values);
        recordAttributes(value);
      }
    }

    @Override
    public void raised(PyFrame frame, Throwable thrown) {
      if (deservesLook(Sampling.glance(glance, ~frame.f_lineno))) {
        end(frame, new Outcome.Raised(probe.classes().ofThrown(thrown)));
      }
    }

    private boolean deservesLook(long wholeGlance) {
      return probe.sampling().isNew(wholeGlance) || opened != null;
    }

    private void end(PyFrame frame, Outcome outcome) {
      if (opened == null) {
        // Only the outcome was new, so the arguments are described as they are now.
        OpenCall late = open(values, frame);
        close(late, late.arguments(), outcome);
      } else {
        close(opened, withChanges(opened.arguments()), outcome);
      }
    }

    private List<RecordedArgument> withChanges(List<RecordedArgument> onEntry) {
      List<RecordedArgument> arguments = new ArrayList<>();
      for (int i = 0; i < values.length; i++) {
        RecordedArgument argument = onEntry.get(i);
        Shape before = argument.shape();
        boolean canChange = before instanceof Shape.Container || before instanceof Shape.KeyedDict;
        Shape after = canChange ? probe.shapes().of(values[i]) : before;
        arguments.add(
            new RecordedArgument(argument.name(), before, after.equals(before) ? null : after));
      }
      return arguments;
    }
  }

  private final class Generator implements FrameObserver {
    private final OpenCall call;
    private final Sampling.Pace valuePace = probe.sampling().new Pace();
    private long lastSent;

    Generator(OpenCall call) {
      this.call = call;
    }

    Generator resumed(PyFrame frame) {
      // The input is an exception after throw() and close().
      if (frame.checkGeneratorInput() instanceof PyObject input) {
        long glance = Sampling.glance(0, input);
        if (glance != lastSent || (!isNone(input) && valuePace.isDue())) {
          lastSent = glance;
          call.addSent(probe.shapes().of(input));
        }
      }
      return this;
    }

    @Override
    public void produced(PyFrame frame, PyObject value) {
      if (frame.f_lasti < 0) {
        close(call, call.arguments(), returned(frame, value));
        return;
      }
      long glance = Sampling.glance(Sampling.glance(function.seed(), frame.f_lasti), value);
      if (probe.sampling().isNew(glance) || valuePace.isDue()) {
        call.addYielded(probe.shapes().of(value));
        recordAttributes(value);
      }
    }

    @Override
    public void raised(PyFrame frame, Throwable thrown) {
      close(call, call.arguments(), outcomeOf(thrown));
    }

    private Outcome outcomeOf(Throwable thrown) {
      PyObject type = thrown instanceof PyException exception ? exception.type : null;
      if (same(type, Py.GeneratorExit)) {
        return Outcome.UNFINISHED;
      }
      // In Python 2 this is an ordinary way for a generator to end.
      return same(type, Py.StopIteration)
          ? new Outcome.Returned(Outcome.Returned.FELL_OFF_END, Shape.NONE)
          : new Outcome.Raised(probe.classes().ofThrown(thrown));
    }
  }
}
