package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.module.Typeshed;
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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes what inference found into the text of modules. */
public final class Annotator {
  private final Program program;
  private final Findings findings;
  private final Trace trace;
  private final ReadDefinitions read;

  /**
   * A module after {@link #annotate}.
   *
   * @param annotations how many it gained; with none, its text is unchanged
   */
  public record Result(SourceFile source, int annotations, List<Skip> skipped) {}

  public Annotator(Program program, Findings findings, Trace trace) {
    this.trace = trace;
    this.program = program;
    this.findings = findings;
    this.read = ReadDefinitions.in(program);
  }

  /** Throws {@link InputException} if the edited text would not be the same program. */
  public Result annotate(
      ModuleInterface described, ChosenDefinitions selection, PythonVersion version) {
    ModuleScope module = program.module(described.name()).orElseThrow();
    SourceFile source = module.parsed().source();
    BoundNames globals = BoundNames.of(module.parsed());
    Set<String> taken = new HashSet<>(globals.all());
    taken.addAll(described.starNames());
    SourceTypes types =
        new SourceTypes(
            described.name(),
            globals,
            findings,
            new TypeSpeller(described.name(), program, version, taken::contains, false));
    boolean inComments = version.major() < 3;
    GapTriage gaps =
        new GapTriage(
            source,
            selection,
            gap -> inComments ? CommentNotation.obstacle(source, gap) : Optional.empty());
    new GapSearch(program, findings, read, module, types, gaps).run();
    List<Term> terms = gaps.toFill().stream().flatMap(gap -> gap.terms().stream()).toList();
    if (terms.isEmpty()) {
      return new Result(source, 0, gaps.skipped());
    }

    List<Definition> helpers = types.helpersOf(terms);
    Edits edits = new Edits(source);
    TypeCheckingBlock preamble =
        new TypeCheckingBlock(
            module.parsed(), globals, !inComments && !hidesStandardModule(described), edits);
    Imports imports = new StubWriter(program, version, false).imports(described, helpers, taken);
    SourceNames names =
        new SourceNames(program, module, globals, imports, version, preamble.offset());
    Notation notation =
        inComments
            ? new CommentNotation(source, names, edits)
            : new AnnotationNotation(module, names, preamble, edits);
    List<String> helperLines =
        notation.write(
            inComments && module.isPython2()
                ? gaps.toFill().stream()
                    .map(new Python2Terms(program, module, trace)::respell)
                    .toList()
                : gaps.toFill(),
            helpers);
    preamble.write(names.importLines(), helperLines);
    return new Result(verified(module.parsed(), edits.apply()), terms.size(), gaps.skipped());
  }

  /** Importing {@code typing} could then lead back to the module, or to another of that name. */
  private boolean hidesStandardModule(ModuleInterface module) {
    return Typeshed.find(ModuleNames.parts(module.name()).get(0), program.target().version())
            .isPresent()
        || program
            .finder()
            .findOutsideTypeshed("typing")
            .filter(file -> file.origin() == ModuleFile.Origin.PROJECT)
            .isPresent();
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
