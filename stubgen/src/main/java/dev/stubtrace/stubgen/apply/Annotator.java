package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.stubgen.apply.readers.ReadDefinitions;
import dev.stubtrace.stubgen.spelling.TypeSpeller;
import dev.stubtrace.stubgen.stub.Imports;
import dev.stubtrace.stubgen.stub.StubWriter;
import dev.stubtrace.stubgen.text.Edits;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/** Writes what inference found into the text of modules. */
public final class Annotator {
  private final Program program;
  private final InferredTypes inferredTypes;
  private final SourceAnnotations bodies;
  private final Trace trace;
  private final Map<String, ApplyStyle> styles;
  private final ReadDefinitions read;
  private final Map<String, Boolean> runsTyping = new ConcurrentHashMap<>();

  /**
   * A module after {@link #annotate}.
   *
   * @param written with none, its text is unchanged
   * @param originalLines gives for a line of the new text the line that it came from
   */
  public record Result(
      SourceFile source,
      Map<AnnotatedPlace, Term> written,
      List<Skip> skipped,
      IntUnaryOperator originalLines) {}

  /**
   * @param styles those of all the modules that are to be annotated
   * @param harmlessDecorators by their dotted names, decorators that are known to ignore
   *     annotations
   */
  public Annotator(
      Program program,
      InferredTypes inferredTypes,
      SourceAnnotations bodies,
      Trace trace,
      Map<String, ApplyStyle> styles,
      Collection<String> harmlessDecorators) {
    this.program = program;
    this.inferredTypes = inferredTypes;
    this.bodies = bodies;
    this.trace = trace;
    this.styles = styles;
    this.read = ReadDefinitions.in(program, harmlessDecorators);
  }

  /** Throws {@link InputException} if the edited text would not be the same program. */
  public Result annotate(ModuleInterface described, Set<AnnotatedPlace> withdrawn) {
    ApplyStyle style = Objects.requireNonNull(styles.get(described.name()));
    ModuleScope module = program.module(described.name()).orElseThrow();
    SourceFile source = module.parsed().source();
    BoundNames globals = BoundNames.of(module.parsed());
    Set<String> taken = new HashSet<>(globals.all());
    taken.addAll(described.starNames());
    SourceTypes types =
        new SourceTypes(
            described.name(),
            globals,
            style,
            new GenericBases(program, inferredTypes, read, styles, this::runsTyping, withdrawn),
            new TypeSpeller(described.name(), program, style.version(), taken::contains, false));
    GapTriage gaps = new GapTriage(source, style, bodies, withdrawn);
    new GapSearch(program, bodies, read, described, types, gaps, runsTyping(module)).run();
    if (gaps.toFill().isEmpty()) {
      return new Result(source, Map.of(), gaps.skipped(), line -> line);
    }

    List<Definition> helpers =
        types.helpersOf(gaps.toFill().stream().flatMap(gap -> gap.terms().stream()).toList());
    Edits edits = new Edits(source);
    Preamble preamble =
        new Preamble(
            module,
            globals,
            style.version(),
            runsTyping(module)
                ? Preamble.Typing.RUNS
                : !style.usesComments()
                        && ModuleNamespace.canImportTyping(described.name(), program)
                    ? Preamble.Typing.GUARDED
                    : Preamble.Typing.ABSENT,
            edits);
    Imports imports =
        new StubWriter(program, style.version(), false).imports(described, helpers, taken);
    SourceNames names =
        new SourceNames(
            program,
            module,
            globals,
            imports,
            style.version(),
            preamble.offset(),
            preamble.runsTyping());
    if (style.usesComments()) {
      List<String> lines =
          new CommentNotation(source, names, edits)
              .write(
                  module.isPython2()
                      ? gaps.toFill().stream()
                          .map(new Python2Terms(program, module, trace)::respell)
                          .toList()
                      : gaps.toFill(),
                  helpers);
      preamble.write(imports, List.of(), lines, style.lineLength());
    } else {
      new AnnotationNotation(
              module,
              names,
              new Evaluability(
                  program, module, names, globals, style.version(), runsTyping(module)),
              preamble,
              style,
              edits)
          .write(gaps.toFill(), helpers, imports);
    }

    Map<AnnotatedPlace, Term> written = new LinkedHashMap<>();
    gaps.toFill()
        .forEach(
            gap ->
                gap.annotations()
                    .forEach(
                        (slot, term) ->
                            written.putIfAbsent(new AnnotatedPlace(gap.name(), slot), term)));
    return new Result(
        verified(module.parsed(), edits.apply()), written, gaps.skipped(), edits.originalLines());
  }

  /** Whether a module may import the names of {@code typing} as hand-written code does. */
  private boolean runsTyping(ModuleScope module) {
    return runsTyping.computeIfAbsent(
        module.name().module(),
        name ->
            Objects.requireNonNull(styles.get(name)).hasModernTyping()
                && !read.listsNamesOf(name)
                && ModuleNamespace.canGainNames(module, program, inferredTypes));
  }

  /** Goes through the bytes, since those are what Python will read. */
  private static SourceFile verified(ParsedFile original, SourceFile edited) {
    String fault = "the annotated file would not be the same program";
    try {
      SourceFile saved = SourceFile.decode(edited.path(), edited.bytes());
      if (!saved.text().equals(edited.text())) {
        fault =
            "its encoding, "
                + edited.encoding()
                + ", cannot hold the annotations; save it as UTF-8";
      } else if (SameProgram.holds(original, Parser.parse(saved, original.dialect()))) {
        return saved;
      }
    } catch (SyntaxException e) {
      fault = "the annotated file would not parse (" + e.reason() + ")";
    }
    throw new InputException(fault);
  }
}
