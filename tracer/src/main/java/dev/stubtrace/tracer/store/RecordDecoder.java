package dev.stubtrace.tracer.store;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ImportedModule;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.TraceSink;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.model.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns the records that follow one header into observations. */
final class RecordDecoder {
  private final Interner interner;
  private final TraceSink sink;
  private final IdTable defined;
  private final CallsInProgress inProgress = new CallsInProgress();

  RecordDecoder(Interner interner, TraceSink sink, Function<String, Optional<String>> keys) {
    this.interner = interner;
    this.sink = sink;
    this.defined = new IdTable(interner, keys);
  }

  /** Takes on a whole record, or nothing of it. */
  void decode(String line) throws DamagedRecord {
    RecordFields in = new RecordFields(line);
    Runnable effect;
    try {
      effect = in.group(() -> decodeRecord(in));
      in.requireEnd();
    } catch (DamagedRecord damage) {
      throw damage;
    } catch (IOException | IllegalStateException | NumberFormatException | InputException e) {
      throw new DamagedRecord("it is not a well-formed record");
    }
    effect.run();
  }

  void finish() {
    inProgress.neverFinished().forEach(sink::add);
  }

  private Runnable decodeRecord(RecordFields in) throws IOException {
    String kind = in.text();
    return switch (kind) {
      case "call" -> decodeCall(in);
      case "attribute" -> decodeAttribute(in);
      case "variable" -> decodeVariable(in);
      case "lookup" -> decodeLookup(in);
      case "module" -> decodeModule(in);
      case "file" -> decodeFile(in);
      case "root" -> decodePath(in, sink::addImportRoot);
      case "classpath" -> decodePath(in, sink::addClassPath);
      default -> defined.decode(kind, in);
    };
  }

  private Runnable decodeCall(RecordFields in) throws IOException {
    IdTable.Entry entry = defined.entry(in);
    List<RecordedArgument> arguments = withShapesOnExit(entry.arguments(), in);
    Outcome outcome = in.optional(() -> in.group(() -> interner.of(decodeOutcome(in))));
    Call call =
        new Call(
            entry.function(),
            arguments,
            outcome == null ? Outcome.UNFINISHED : outcome,
            in.list(() -> defined.shape(in)),
            in.list(() -> defined.shape(in)),
            in.number());
    if (call.count() < 1) {
      throw new DamagedRecord("a count is not positive");
    }
    if (outcome == null) {
      return () -> inProgress.add(entry.id(), call);
    }
    return () -> {
      inProgress.supersede(entry.id(), call);
      sink.add(call);
    };
  }

  private List<RecordedArgument> withShapesOnExit(List<RecordedArgument> arguments, RecordFields in)
      throws IOException {
    List<Optional<Shape>> onExit =
        in.list(() -> Optional.ofNullable(in.optional(() -> defined.shape(in))));
    if (onExit.isEmpty()) {
      return arguments;
    }
    if (onExit.size() != arguments.size()) {
      throw new DamagedRecord("a call does not match its parameters");
    }
    List<RecordedArgument> changed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      RecordedArgument entered = arguments.get(i);
      changed.add(
          interner.of(
              new RecordedArgument(entered.name(), entered.shape(), onExit.get(i).orElse(null))));
    }
    return changed;
  }

  private Outcome decodeOutcome(RecordFields in) throws IOException {
    return switch (in.text()) {
      case "return" -> new Outcome.Returned(statement(in.number()), defined.shape(in));
      case "raise" -> new Outcome.Raised(defined.type(in));
      case "closed" -> Outcome.UNFINISHED;
      default -> throw new DamagedRecord("the kind of outcome is unknown");
    };
  }

  private static int statement(long number) throws DamagedRecord {
    if (number < Outcome.Returned.FELL_OFF_END || number > Integer.MAX_VALUE) {
      throw new DamagedRecord("there is no such return statement");
    }
    return (int) number;
  }

  private Runnable decodeAttribute(RecordFields in) throws IOException {
    Attribute attribute =
        new Attribute(
            defined.type(in),
            interner.member(in.text()),
            defined.shape(in),
            in.optional(() -> defined.shape(in)),
            in.list(() -> defined.function(in)));
    return () -> sink.add(attribute);
  }

  private Runnable decodeVariable(RecordFields in) throws IOException {
    Variable variable =
        new Variable(
            SafeNames.module(in.text()),
            scope(in.text()),
            interner.member(in.text()),
            in.word(Variable.Moment.values()),
            defined.shape(in));
    return () -> sink.add(variable);
  }

  private Runnable decodeLookup(RecordFields in) throws IOException {
    Lookup lookup =
        new Lookup(
            SafeNames.module(in.text()),
            scope(in.text()),
            interner.member(in.text()),
            in.word(Lookup.Way.values()),
            defined.shape(in));
    return () -> sink.add(lookup);
  }

  private Runnable decodeModule(RecordFields in) throws IOException {
    ImportedModule module =
        new ImportedModule(
            SafeNames.module(in.text()),
            in.optional(() -> in.list(() -> interner.member(in.text()))));
    return () -> sink.add(module);
  }

  private static String scope(String qualname) {
    return qualname.isEmpty() ? qualname : SafeNames.qualname(qualname);
  }

  private Runnable decodeFile(RecordFields in) throws IOException {
    TracedFile file =
        new TracedFile(
            SafeNames.path(in.text()),
            SafeNames.module(in.text()),
            in.word(Origin.values()),
            PythonVersion.parse(in.text()));
    return () -> sink.add(file);
  }

  private static Runnable decodePath(RecordFields in, Consumer<String> target) throws IOException {
    String path = in.text();
    return () -> target.accept(path);
  }
}
