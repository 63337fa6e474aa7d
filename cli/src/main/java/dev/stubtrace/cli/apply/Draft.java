package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.apply.Annotator;
import dev.stubtrace.stubgen.apply.ChosenDefinitions;
import dev.stubtrace.stubgen.apply.Skip;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One module on its way to being annotated, in memory. */
final class Draft {
  private final String module;
  private final ChosenDefinitions selection;
  private final PythonVersion version;
  private final SourceFile original;
  private SourceFile text;
  private int annotations;
  private List<Skip> skippedInOriginal = List.of();
  private List<Skip> skippedInText = List.of();
  private @Nullable String fault;

  Draft(ModuleInterface module, ChosenDefinitions selection, PythonVersion version) {
    this.module = module.name();
    this.selection = selection;
    this.version = version;
    this.original = module.source().source();
    this.text = original;
  }

  /**
   * Written types are evidence for others, so this goes on until a round adds nothing, and a second
   * run has nothing to do. It ends, as each round fills some of a fixed number of gaps.
   */
  static void complete(List<Draft> drafts, Analysis first, Console console) {
    Analysis analysis = first;
    for (int round = 2; advanceAll(drafts, analysis); round++) {
      Map<String, SourceFile> texts = new TreeMap<>();
      drafts.stream()
          .filter(Draft::isChanged)
          .forEach(draft -> texts.put(draft.module, draft.text));
      try (Progress progress = console.progress("inferring, round " + round, 1)) {
        progress.step();
        analysis = first.withTexts(texts);
      }
    }
  }

  SourceFile original() {
    return original;
  }

  SourceFile text() {
    return text;
  }

  boolean isChanged() {
    return annotations > 0;
  }

  int annotations() {
    return annotations;
  }

  /** With the line numbers of the file as it will be on disk. */
  List<Skip> skipped(boolean isSaved) {
    return isSaved ? skippedInText : skippedInOriginal;
  }

  /** Why the module cannot be annotated. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private static boolean advanceAll(List<Draft> drafts, Analysis analysis) {
    Annotator annotator = new Annotator(analysis.program(), analysis.findings(), analysis.trace());
    Map<String, ModuleInterface> modules =
        analysis.modules().stream()
            .collect(Collectors.toMap(ModuleInterface::name, Function.identity()));
    boolean gained = false;
    for (Draft draft : drafts) {
      gained |=
          draft.fault == null
              && draft.advance(annotator, Objects.requireNonNull(modules.get(draft.module)));
    }
    return gained;
  }

  private boolean advance(Annotator annotator, ModuleInterface current) {
    try {
      Annotator.Result result = annotator.annotate(current, selection, version);
      skippedInOriginal = isChanged() ? skippedInOriginal : result.skipped();
      skippedInText = result.skipped();
      text = result.source();
      annotations += result.annotations();
      return result.annotations() > 0;
    } catch (InputException refusal) {
      fault = refusal.getMessage();
      return false;
    }
  }
}
