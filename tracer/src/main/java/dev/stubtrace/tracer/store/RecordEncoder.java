package dev.stubtrace.tracer.store;

import static dev.stubtrace.tracer.store.TraceFormat.word;

import com.google.gson.stream.JsonWriter;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.TraceSink;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.model.Variable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns observations into lines, each after the lines that define what it refers to. */
final class RecordEncoder implements TraceSink {
  private final Consumer<String> definitions;
  private final Consumer<String> observations;
  private final Map<Object, Integer> ids = new HashMap<>();

  RecordEncoder(Consumer<String> definitions, Consumer<String> observations) {
    this.definitions = definitions;
    this.observations = observations;
  }

  @Override
  public void add(TracedFile file) {
    observe("file", file.path(), file.module(), word(file.origin()), file.python().toString());
  }

  @Override
  public void add(Call call) {
    List<@Nullable Integer> onExit = new ArrayList<>();
    if (call.arguments().stream().anyMatch(argument -> argument.onExit() != null)) {
      call.arguments().forEach(argument -> onExit.add(optionalId(argument.onExit())));
    }
    observe(
        "call",
        entryId(call.function(), call.arguments()),
        onExit,
        outcome(call.outcome()),
        ids(call.yielded()),
        ids(call.sent()),
        call.count());
  }

  @Override
  public void add(Attribute attribute) {
    observe(
        "attribute",
        id(attribute.owner()),
        attribute.name(),
        id(attribute.shape()),
        optionalId(attribute.previous()),
        attribute.setters().stream().map(this::id).toList());
  }

  @Override
  public void add(Variable variable) {
    observe(
        "variable",
        variable.module(),
        variable.scope(),
        variable.name(),
        word(variable.moment()),
        id(variable.shape()));
  }

  @Override
  public void add(Lookup lookup) {
    observe(
        "lookup",
        lookup.module(),
        lookup.scope(),
        lookup.name(),
        word(lookup.way()),
        id(lookup.shape()));
  }

  @Override
  public void add(ImportedModule module) {
    observe("module", module.name(), module.exports());
  }

  @Override
  public void addImportRoot(String folder) {
    observe("root", folder);
  }

  @Override
  public void addClassPath(String entry) {
    observe("classpath", entry);
  }

  private List<?> outcome(Outcome outcome) {
    if (outcome instanceof Outcome.Returned returned) {
      return fields("return", returned.statement(), id(returned.value()));
    }
    return outcome instanceof Outcome.Raised raised
        ? fields("raise", id(raised.exception()))
        : fields("closed");
  }

  private int entryId(FunctionRef function, List<RecordedArgument> arguments) {
    List<?> entry =
        fields(id(function), arguments.stream().map(a -> fields(a.name(), id(a.shape()))).toList());
    return define("entry", json(entry), () -> entry);
  }

  private int id(FunctionRef function) {
    return define(
        "function",
        function,
        () -> fields(function.path(), function.qualname(), function.fingerprint()));
  }

  private int id(ClassRef type) {
    return define(
        "class",
        type,
        () ->
            fields(
                type.module(),
                type.qualname(),
                type.path(),
                word(type.origin()),
                type.importable(),
                type.ancestors().stream().map(this::id).toList()));
  }

  private int id(Shape shape) {
    return define("shape", shape, () -> shapeFields(shape));
  }

  private @Nullable Integer optionalId(@Nullable Shape shape) {
    return shape == null ? null : id(shape);
  }

  private List<Integer> ids(List<Shape> shapes) {
    return shapes.stream().map(this::id).toList();
  }

  private List<?> shapeFields(Shape shape) {
    if (shape instanceof Shape.Bool bool) {
      return fields("bool", bool.value());
    } else if (shape instanceof Shape.Instance instance) {
      return fields("instance", id(instance.type()));
    } else if (shape instanceof Shape.Container container) {
      List<?> arguments = container.arguments().stream().map(this::ids).toList();
      return fields("container", id(container.type()), arguments);
    } else if (shape instanceof Shape.Tuple tuple) {
      return fields("tuple", ids(tuple.items()));
    } else if (shape instanceof Shape.KeyedDict keyed) {
      List<?> entries = keyed.entries().stream().map(e -> fields(e.key(), id(e.value()))).toList();
      return fields("keyed", id(keyed.dict()), entries);
    } else if (shape instanceof Shape.ClassObject object) {
      return fields("class", id(object.type()));
    } else if (shape instanceof Shape.Function function) {
      return fields("function", id(function.function()), function.bound());
    } else if (shape instanceof Shape.ForeignFunction function) {
      return fields("foreign", function.module(), function.qualname(), function.bound());
    } else if (shape instanceof Shape.Generated function) {
      return fields(
          "generated",
          function.parameters().stream()
              .map(one -> fields(one.name(), word(one.kind()), one.hasDefault()))
              .toList());
    } else if (shape instanceof Shape.Partial partial) {
      return fields(
          "partial",
          id(partial.function()),
          partial.isMethod(),
          partial.positional(),
          partial.keywords());
    } else if (shape instanceof Shape.Resumable resumable) {
      FunctionRef function = resumable.function();
      return fields(word(resumable.kind()), function == null ? null : id(function));
    } else if (shape instanceof Shape.Module module) {
      return fields("module", module.name());
    } else if (shape instanceof Shape.Mock mock) {
      return fields("mock", mock.spec() == null ? null : id(mock.spec()));
    }
    return fields(shape instanceof Shape.None ? "none" : "unseen");
  }

  private int define(String kind, Object key, Supplier<List<?>> fields) {
    Integer known = ids.get(key);
    if (known != null) {
      return known;
    }
    List<@Nullable Object> record = new ArrayList<>(fields.get());
    int id = ids.size();
    record.addAll(0, List.of(kind, id));
    ids.put(key, id);
    definitions.accept(json(record) + "\n");
    return id;
  }

  private void observe(@Nullable Object... record) {
    observations.accept(json(fields(record)) + "\n");
  }

  private static List<?> fields(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  private static String json(List<?> record) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      write(record, json);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonWriter json) throws IOException {
    if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        write(item, json);
      }
      json.endArray();
    } else if (value instanceof String text) {
      json.value(text);
    } else {
      json.jsonValue(String.valueOf(value));
    }
  }
}
