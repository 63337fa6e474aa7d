package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.apply.AnnotatedPlace;
import dev.stubtrace.stubgen.apply.Annotator;
import dev.stubtrace.stubgen.apply.Skip;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One module on its way to being annotated, in memory. */
final class Draft {
  /** Each round infers the whole project again, and adds little: only a small one can afford it. */
  private static final int MOST_LINES_FOR_ROUNDS = 3000;

  private final String module;
  private final SourceFile original;
  private Annotator.Result latest;
  private int earlier;
  private List<Skip> skippedInOriginal = List.of();
  private @Nullable String fault;

  Draft(ModuleInterface module) {
    this.module = module.name();
    this.original = module.source().source();
    this.latest = new Annotator.Result(original, Map.of(), List.of(), IntUnaryOperator.identity());
  }

  /**
   * Written types are evidence for others, so in a small project this goes on until a round adds
   * nothing. It ends, as each round fills some of a fixed number of gaps.
   */
  static void complete(
      List<Draft> drafts,
      Analysis first,
      Function<Analysis, Annotator> annotators,
      Console console) {
    boolean isSmall =
        first.allModules().stream().mapToInt(module -> module.source().source().lineCount()).sum()
            <= MOST_LINES_FOR_ROUNDS;
    Analysis analysis = first;
    for (int round = 2;
        annotateAll(drafts, annotators.apply(analysis), analysis, Set.of()) && isSmall;
        round++) {
      Map<String, SourceFile> texts = new TreeMap<>();
      for (Draft draft : drafts) {
        if (draft.isChanged()) {
          texts.put(draft.module, draft.text());
          draft.earlier = draft.annotations();
        }
      }
      try (Progress progress = console.progress("inferring, round " + round, 1)) {
        progress.step();
        analysis = first.withTexts(texts);
      }
    }
  }

  /** Annotates the texts that the analysis has read, and returns whether any gained something. */
  static boolean annotateAll(
      List<Draft> drafts, Annotator annotator, Analysis analysis, Set<AnnotatedPlace> withdrawn) {
    Map<String, ModuleInterface> modules =
        analysis.modules().stream()
            .collect(Collectors.toMap(ModuleInterface::name, Function.identity()));
    return WorkQueue.map(
            drafts,
            draft ->
                draft.fault == null
                    && draft.annotate(
                        annotator, Objects.requireNonNull(modules.get(draft.module)), withdrawn))
        .contains(true);
  }

  String module() {
    return module;
  }

  SourceFile original() {
    return original;
  }

  SourceFile text() {
    return latest.source();
  }

  /** What the last round did. */
  Annotator.Result latest() {
    return latest;
  }

  boolean isChanged() {
    return annotations() > 0;
  }

  int annotations() {
    return earlier + latest.written().size();
  }

  /** With the line numbers of the file as it will be on disk. */
  List<Skip> skipped(boolean isSaved) {
    return isSaved
        ? latest.skipped().stream()
            .map(
                skip ->
                    new Skip(lineInText(skip.line()), skip.qualname(), skip.cause(), skip.detail()))
            .toList()
        : skippedInOriginal;
  }

  /**
   * The last of the lines that stand for one of the text before the last round: what is added comes
   * above it.
   */
  private int lineInText(int before) {
    int line = before;
    while (line < text().lineCount() && latest.originalLines().applyAsInt(line + 1) <= before) {
      line++;
    }
    return line;
  }

  /** Why the module cannot be annotated. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  private boolean annotate(
      Annotator annotator, ModuleInterface current, Set<AnnotatedPlace> withdrawn) {
    try {
      latest = annotator.annotate(current, withdrawn);
      skippedInOriginal = earlier == 0 ? latest.skipped() : skippedInOriginal;
      return !latest.written().isEmpty();
    } catch (InputException refusal) {
      fault = refusal.getMessage();
      return false;
    }
  }
}
