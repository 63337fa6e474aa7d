package dev.stubtrace.tracer.store;

import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Shape.Resumable.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Decodes the records of one file that define ids, and resolves later references to them. */
final class IdTable {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_SIZE = 1_000_000;

  /** A function with the arguments that it was entered with. */
  record Entry(long id, FunctionRef function, List<RecordedArgument> arguments) {}

  /** Shapes share their parts, so a few lines could otherwise describe an enormous one. */
  private record Measured(Shape shape, int depth, long size) {}

  private final Interner interner;
  private final Map<Long, FunctionRef> functions = new HashMap<>();
  private final Map<Long, ClassRef> classes = new HashMap<>();
  private final Map<Long, Measured> shapes = new HashMap<>();
  private final Map<Long, Entry> entries = new HashMap<>();

  private final Function<String, Optional<String>> keys;

  /** {@code keys} gives the text of a dict's key, or nothing if that is not known. */
  IdTable(Interner interner, Function<String, Optional<String>> keys) {
    this.keys = keys;
    this.interner = interner;
  }

  FunctionRef function(RecordFields in) throws IOException {
    return in.reference(functions);
  }

  ClassRef type(RecordFields in) throws IOException {
    return in.reference(classes);
  }

  Shape shape(RecordFields in) throws IOException {
    return in.reference(shapes).shape();
  }

  Entry entry(RecordFields in) throws IOException {
    return in.reference(entries);
  }

  /** Reads the rest of a record, and returns the step that takes it on. */
  Runnable decode(String kind, RecordFields in) throws IOException {
    long id = in.number();
    return switch (kind) {
      case "function" -> definition(functions, id, decodeFunction(in));
      case "class" -> definition(classes, id, decodeClass(in));
      case "shape" -> definition(shapes, id, decodeMeasured(in));
      case "entry" -> definition(entries, id, decodeEntry(id, in));
      default -> throw new DamagedRecord("the kind of record is unknown");
    };
  }

  private static <T> Runnable definition(Map<Long, T> table, long id, T value) {
    return () -> table.put(id, value);
  }

  private FunctionRef decodeFunction(RecordFields in) throws IOException {
    return interner.of(
        new FunctionRef(
            SafeNames.path(in.text()), SafeNames.qualname(in.text()), SafeNames.member(in.text())));
  }

  private ClassRef decodeClass(RecordFields in) throws IOException {
    String module = in.text();
    String qualname = in.text();
    String path = in.optional(() -> SafeNames.path(in.text()));
    Origin origin = in.word(Origin.values());
    boolean importable = in.flag() && SafeNames.canBeWritten(module + "." + qualname);
    List<ClassRef> ancestors = in.list(() -> type(in));
    if (ancestors.stream().anyMatch(base -> base.ancestors().size() >= ancestors.size())) {
      throw new DamagedRecord("a class lacks the ancestors of its base");
    }
    return interner.of(
        new ClassRef(
            SafeNames.module(module),
            SafeNames.qualname(qualname),
            path,
            origin,
            importable,
            ancestors));
  }

  private Entry decodeEntry(long id, RecordFields in) throws IOException {
    RecordFields.Field<RecordedArgument> argument =
        () -> interner.of(new RecordedArgument(interner.member(in.text()), shape(in)));
    return new Entry(id, function(in), List.copyOf(in.list(() -> in.group(argument))));
  }

  private Measured decodeMeasured(RecordFields in) throws IOException {
    List<Measured> parts = new ArrayList<>();
    RecordFields.Field<Shape> part =
        () -> {
          parts.add(in.reference(shapes));
          return parts.get(parts.size() - 1).shape();
        };
    Shape shape = decodeShape(in, part);
    int depth = 1 + parts.stream().mapToInt(Measured::depth).max().orElse(0);
    long size = 1 + parts.stream().mapToLong(Measured::size).sum();
    if (depth > MAX_DEPTH || size > MAX_SIZE) {
      throw new DamagedRecord(
          "a shape nests more than " + MAX_DEPTH + " deep or has over " + MAX_SIZE + " parts");
    }
    return new Measured(interner.of(shape), depth, size);
  }

  private Shape decodeShape(RecordFields in, RecordFields.Field<Shape> part) throws IOException {
    return switch (in.text()) {
      case "none" -> Shape.NONE;
      case "unseen" -> Shape.UNSEEN;
      case "bool" -> new Shape.Bool(in.flag());
      case "instance" -> new Shape.Instance(type(in));
      case "container" -> new Shape.Container(type(in), in.list(() -> in.list(part)));
      case "tuple" -> new Shape.Tuple(in.list(part));
      case "keyed" -> decodeKeyedDict(in, part);
      case "class" -> new Shape.ClassObject(type(in));
      case "function" -> new Shape.Function(function(in), in.flag());
      case "foreign" ->
          new Shape.ForeignFunction(
              SafeNames.module(in.text()), SafeNames.qualname(in.text()), in.flag());
      case "generated" -> new Shape.Generated(in.list(() -> in.group(() -> decodeParameter(in))));
      case "partial" ->
          new Shape.Partial(
              part.read(),
              in.flag(),
              (int) Math.min(Math.max(in.number(), 0), Integer.MAX_VALUE),
              in.list(() -> interner.member(in.text())));
      case "generator" -> decodeResumable(Kind.GENERATOR, in);
      case "coroutine" -> decodeResumable(Kind.COROUTINE, in);
      case "async" -> decodeResumable(Kind.ASYNC_GENERATOR, in);
      case "module" -> new Shape.Module(SafeNames.module(in.text()));
      case "mock" -> new Shape.Mock(in.optional(() -> type(in)));
      default -> throw new DamagedRecord("the kind of shape is unknown");
    };
  }

  private Shape.Parameter decodeParameter(RecordFields in) throws IOException {
    return new Shape.Parameter(
        interner.member(in.text()), in.word(ParameterNode.Kind.values()), in.flag());
  }

  private Shape decodeKeyedDict(RecordFields in, RecordFields.Field<Shape> part)
      throws IOException {
    if (!(part.read() instanceof Shape.Container dict && dict.arguments().size() == 2)) {
      throw new DamagedRecord("a keyed dict is no mapping");
    }
    List<Shape.Entry> recorded =
        in.list(() -> in.group(() -> new Shape.Entry(in.text(), part.read())));
    List<Shape.Entry> known =
        recorded.stream()
            .flatMap(
                entry ->
                    keys
                        .apply(entry.key())
                        .map(key -> new Shape.Entry(key, entry.value()))
                        .stream())
            .toList();
    return known.size() == recorded.size() ? new Shape.KeyedDict(dict, known) : dict;
  }

  private Shape decodeResumable(Kind kind, RecordFields in) throws IOException {
    return new Shape.Resumable(kind, in.optional(() -> function(in)));
  }
}
