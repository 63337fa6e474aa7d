package dev.stubtrace.corpus.tracing;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.List;
import java.util.Locale;

/** A trace as lines that a test can state. */
final class TraceText {
  private TraceText() {}

  static List<String> calls(Trace trace) {
    return trace.functions().stream()
        .flatMap(function -> trace.callsOf(function).stream())
        .map(TraceText::call)
        .toList();
  }

  static List<String> attributes(Trace trace) {
    return trace.attributes().stream().map(TraceText::attribute).distinct().toList();
  }

  static List<String> variables(Trace trace, String module) {
    return trace.variablesOf(module).stream().map(TraceText::variable).toList();
  }

  private static String call(Call call) {
    return call.function().qualname()
        + call.arguments().stream().map(TraceText::argument).collect(joining(", ", "(", ")"))
        + (call.yielded().isEmpty() ? "" : " yields " + union(call.yielded()))
        + (call.sent().isEmpty() ? "" : " is sent " + union(call.sent()))
        + outcome(call.outcome());
  }

  private static String argument(RecordedArgument argument) {
    String change = argument.onExit() == null ? "" : " => " + shape(argument.onExit());
    return argument.name() + ": " + shape(argument.shape()) + change;
  }

  private static String outcome(Outcome outcome) {
    if (outcome instanceof Outcome.Returned returned) {
      return returned.statement() == Outcome.Returned.FELL_OFF_END
          ? " ends"
          : " returns #" + returned.statement() + " " + shape(returned.value());
    }
    return outcome instanceof Outcome.Raised raised
        ? " raises " + type(raised.exception())
        : " is unfinished";
  }

  private static String attribute(Attribute seen) {
    String previous = seen.previous() == null ? "" : ", was " + shape(seen.previous());
    return type(seen.owner()) + "." + seen.name() + ": " + shape(seen.shape()) + previous;
  }

  private static String variable(Variable seen) {
    String scope = seen.scope().isEmpty() ? "" : seen.scope() + ".";
    return scope + seen.name() + " at " + lower(seen.moment()) + ": " + shape(seen.shape());
  }

  private static String shape(Shape shape) {
    if (shape instanceof Shape.Bool bool) {
      return bool.value() ? "True" : "False";
    } else if (shape instanceof Shape.Instance instance) {
      return type(instance.type());
    } else if (shape instanceof Shape.Container container) {
      return type(container.type())
          + container.arguments().stream().map(TraceText::union).collect(joining(", ", "[", "]"));
    } else if (shape instanceof Shape.Tuple tuple) {
      return tuple.items().stream().map(TraceText::shape).collect(joining(", ", "(", ")"));
    } else if (shape instanceof Shape.KeyedDict keyed) {
      return keyed.entries().stream()
          .map(entry -> entry.key() + ": " + shape(entry.value()))
          .collect(joining(", ", "{", "}"));
    } else if (shape instanceof Shape.ClassObject object) {
      return "class " + type(object.type());
    } else if (shape instanceof Shape.Function function) {
      return (function.bound() ? "bound " : "def ") + function.function().qualname();
    } else if (shape instanceof Shape.ForeignFunction function) {
      return (function.bound() ? "bound " : "def ") + function.module() + ":" + function.qualname();
    } else if (shape instanceof Shape.Resumable resumable) {
      String maker = resumable.function() == null ? "" : " of " + resumable.function().qualname();
      return lower(resumable.kind()) + maker;
    } else if (shape instanceof Shape.Module module) {
      return "module " + module.name();
    } else if (shape instanceof Shape.Mock mock) {
      return mock.spec() == null ? "mock" : "mock of " + type(mock.spec());
    }
    return shape instanceof Shape.None ? "None" : "?";
  }

  private static String union(List<Shape> shapes) {
    return shapes.stream().map(TraceText::shape).collect(joining(" | "));
  }

  private static String type(ClassRef type) {
    boolean drives = type.origin() == Origin.TEST || type.origin() == Origin.SCRIPT;
    return drives ? type.fullName() + "@" + lower(type.origin()) : type.qualname();
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
