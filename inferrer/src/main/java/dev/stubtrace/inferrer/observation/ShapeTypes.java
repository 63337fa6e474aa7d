package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NotImplementedResult;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the shapes of a trace into types. A mock becomes its spec, or Never. */
final class ShapeTypes {

  private final Trace trace;
  private final Algebra algebra;
  private final ClassNames names;
  private final TracedFunctions functions;
  private final @Nullable ShapeTypes withinFunctions;
  private final Map<Shape, Type> known = new ConcurrentHashMap<>();

  /** It may look into the calls of function values, but never into those that these calls pass. */
  ShapeTypes(
      Trace trace,
      Algebra algebra,
      ClassNames names,
      TracedFunctions functions,
      boolean entersFunctions) {
    this.trace = trace;
    this.algebra = algebra;
    this.names = names;
    this.functions = functions;
    this.withinFunctions =
        entersFunctions ? new ShapeTypes(trace, algebra, names, functions, false) : null;
  }

  Type of(Shape shape) {
    Type type = known.get(shape);
    if (type == null) {
      type = convert(shape);
      known.put(shape, type);
    }
    return type;
  }

  Type ofAll(List<Shape> shapes) {
    return algebra.join(shapes.stream().map(this::of).toList());
  }

  private Type convert(Shape shape) {
    if (shape instanceof Shape.None) {
      return Types.NONE;
    } else if (shape instanceof Shape.Bool flag) {
      return Types.literal(flag.value());
    } else if (shape instanceof Shape.Instance instance) {
      return algebra.classes().withoutIteratorClass(names.instanceOf(instance.type()));
    } else if (shape instanceof Shape.Container container) {
      return container(container);
    } else if (shape instanceof Shape.Tuple tuple) {
      return algebra.join(Types.tuple(tuple.items().stream().map(this::part).toList()));
    } else if (shape instanceof Shape.KeyedDict keyed) {
      return keyed(keyed);
    } else if (shape instanceof Shape.ClassObject object) {
      Type instance = names.instanceOf(object.type());
      return new Type.ClassObject(instance.equals(Types.BARE_OBJECT) ? Types.OBJECT : instance);
    } else if (shape instanceof Shape.Module) {
      return Types.instance("types", "ModuleType");
    } else if (shape instanceof Shape.Mock mock) {
      return mock.spec() == null ? Types.NEVER : names.instanceOf(mock.spec());
    }
    return behaviour(shape);
  }

  private Type behaviour(Shape shape) {
    if (shape instanceof Shape.Function function) {
      return withinFunctions == null ? Types.UNKNOWN_FUNCTION : withinFunctions.function(function);
    } else if (shape instanceof Shape.ForeignFunction function) {
      return foreign(function);
    } else if (shape instanceof Shape.Generated) {
      return Types.UNKNOWN_FUNCTION;
    } else if (shape instanceof Shape.Partial partial) {
      Type result = algebra.parts().at(of(partial.function()), Content.RESULT);
      return Types.instance("functools", "partial", orUnknown(result));
    } else if (shape instanceof Shape.Resumable resumable) {
      FunctionRef maker = resumable.function();
      return maker == null || withinFunctions == null
          ? resumable(resumable.kind(), List.of())
          : withinFunctions.resumable(resumable.kind(), trace.callsOf(maker));
    }
    return Types.UNKNOWN;
  }

  private Type container(Shape.Container container) {
    Type type = names.instanceOf(container.type());
    List<Type> arguments = container.arguments().stream().map(this::ofAll).toList();
    int count = algebra.classes().typeParameterCount(type);
    if (!(type instanceof Type.Instance instance) || count == 0) {
      return type;
    } else if (!algebra.program().signaturesOf(instance).isEmpty()) {
      Type result = algebra.parts().at(algebra.join(arguments), Content.RESULT);
      return new Type.Callable(Signature.gradual(orUnknown(result)));
    }
    if (NumpyArrays.isArray(instance)) {
      return NumpyArrays.of(arguments.get(0));
    }
    return count <= arguments.size()
        ? new Type.Instance(instance.name(), arguments.subList(0, count))
        : instance;
  }

  private Type keyed(Shape.KeyedDict keyed) {
    Type dict = of(keyed.dict());
    if (!ClassHierarchy.isBuiltin(dict, "dict")) {
      return dict;
    }
    List<Type.Keyed.Field> fields = new ArrayList<>();
    for (var entry : keyed.entries()) {
      Type value = Types.widenLiterals(part(entry.value()));
      fields.add(new Type.Keyed.Field(entry.key(), value, true));
    }
    return new Type.KnownKeys(Type.KnownKeys.Source.SEEN, fields);
  }

  private Type function(Shape.Function function) {
    List<Type> signatures = new ArrayList<>();
    for (Call call : trace.callsOf(function.function())) {
      boolean isDeclined = returned(List.of(call)).equals(NotImplementedResult.NOT_IMPLEMENTED);
      if (!(call.outcome() instanceof Outcome.Raised) && !isDeclined) {
        signatures.add(new Type.Callable(signatureOf(call, function.bound())));
      }
    }
    return signatures.isEmpty() ? Types.UNKNOWN_FUNCTION : algebra.join(signatures);
  }

  private Signature signatureOf(Call call, boolean isBound) {
    List<Type> arguments =
        call.arguments().stream()
            .skip(isBound ? 1 : 0)
            .map(argument -> Types.widenLiterals(part(argument.shape())))
            .toList();
    Type result =
        functions
            .kindOf(call)
            .map(kind -> resumable(kind, List.of(call)))
            .orElseGet(() -> orUnknown(returned(List.of(call))));
    return functions.isVariadic(call)
        ? Signature.gradual(result)
        : Signature.positional(arguments, result);
  }

  /** Only the result: the parameters that matter are those that the callee uses. */
  private Type foreign(Shape.ForeignFunction function) {
    Program program = algebra.program();
    List<Type> results =
        program.symbol(new QualifiedName(function.module(), function.qualname())).stream()
            .flatMap(symbol -> program.typeOf(symbol).signatures().stream())
            .map(signature -> Types.widenLiterals(signature.result()))
            .distinct()
            .toList();
    Predicate<Type> dependsOnCall =
        part -> part instanceof Type.Variable || part instanceof Type.Self;
    boolean isPlain = results.size() == 1 && !results.get(0).contains(dependsOnCall);
    return isPlain ? new Type.Callable(Signature.gradual(results.get(0))) : Types.UNKNOWN_FUNCTION;
  }

  private Type resumable(Shape.Resumable.Kind kind, List<Call> calls) {
    Type yielded =
        orUnknown(ofAll(calls.stream().flatMap(call -> call.yielded().stream()).toList()));
    return switch (kind) {
      case GENERATOR -> Types.typing("Iterator", yielded);
      case ASYNC_GENERATOR -> Types.typing("AsyncIterator", yielded);
      case COROUTINE -> Types.typing("Coroutine", Types.ANY, Types.ANY, orUnknown(returned(calls)));
    };
  }

  private Type returned(List<Call> calls) {
    return ofAll(returnedBy(calls));
  }

  static List<Shape> returnedBy(List<Call> calls) {
    List<Shape> values = new ArrayList<>();
    for (Call call : calls) {
      if (call.outcome() instanceof Outcome.Returned returned) {
        values.add(returned.value());
      }
    }
    return values;
  }

  private Type part(Shape shape) {
    return orUnknown(of(shape));
  }

  private static Type orUnknown(Type type) {
    return type instanceof Type.Never ? Types.UNKNOWN : type;
  }
}
