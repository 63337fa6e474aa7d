package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.outside.CheckerError;
import dev.stubtrace.cli.outside.InstalledChecker;
import dev.stubtrace.cli.outside.ProjectCopy;
import dev.stubtrace.stubgen.apply.AnnotatedPlace;
import dev.stubtrace.stubgen.apply.Annotator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Runs the user's checker on a copy of the project, and withdraws annotations until it reports
 * nothing new.
 *
 * <p>A checker does not say which annotation an error comes from. So each error has a {@link
 * CauseSearch} of its own, and one run of the checker takes all of these a step further.
 */
final class Verification {
  /** The user waits for each run of the checker. After so many, only large groups go on trial. */
  private static final int THOROUGH_ROUNDS = 12;

  private static final int LARGE_GROUP = 6;
  private static final int MOST_ROUNDS_WITH_TRIALS = 30;

  /** An error, apart from what annotations change in its line and its words. */
  private record Site(Path file, int originalLine, String rule) {}

  private record NewError(Site site, String message) {}

  private final InstalledChecker checker;
  private final Project project;
  private final Invocation invocation;
  private final Map<Path, Draft> byFile = new HashMap<>();
  private final Map<NewError, CauseSearch> searches = new LinkedHashMap<>();

  Verification(InstalledChecker checker, Project project, Invocation invocation) {
    this.checker = checker;
    this.project = project;
    this.invocation = invocation;
  }

  void complete(List<Draft> drafts, Annotator annotator, Analysis analysis) throws IOException {
    drafts.forEach(draft -> byFile.put(project.root().relativize(draft.original().path()), draft));
    Suspicion suspicion = new Suspicion(drafts, project.root());
    try (ProjectCopy copy = new ProjectCopy(project.root())) {
      List<NewError> before = errorsIn(copy, 0);
      boolean isSettled = false;
      for (int round = 1; !isSettled; round++) {
        List<NewError> errors = new ArrayList<>();
        if (Draft.annotateAll(drafts, annotator, analysis, withdrawn())) {
          for (Map.Entry<Path, Draft> file : byFile.entrySet()) {
            Files.write(copy.root().resolve(file.getKey()), file.getValue().text().bytes());
          }
          errors = beyond(before, errorsIn(copy, round));
        }
        suspicion.consider(drafts);
        advance(errors, suspicion, leastTrialIn(round));
        isSettled = errors.isEmpty() && onTrial().isEmpty();
      }
    }
    report();
  }

  private static int leastTrialIn(int round) {
    if (round < THOROUGH_ROUNDS) {
      return 1;
    }
    return round < MOST_ROUNDS_WITH_TRIALS ? LARGE_GROUP : Integer.MAX_VALUE;
  }

  private List<NewError> errorsIn(ProjectCopy copy, int round) throws IOException {
    List<String> files = byFile.keySet().stream().map(Path::toString).sorted().toList();
    try (Progress progress =
        invocation.console().progress(checker.name() + ", round " + round, 1)) {
      progress.step();
      return checker.errorsIn(copy.root(), files).stream()
          .map(error -> new NewError(siteOf(error), error.message()))
          .toList();
    }
  }

  private Site siteOf(CheckerError error) {
    Draft draft = byFile.get(error.file());
    int line =
        draft == null ? error.line() : draft.latest().originalLines().applyAsInt(error.line());
    return new Site(error.file(), line, error.rule());
  }

  /** An old error may have changed its words, so only a site with more errors has new ones. */
  private static List<NewError> beyond(List<NewError> before, List<NewError> now) {
    Map<Site, Integer> growth = new HashMap<>();
    now.forEach(error -> growth.merge(error.site(), 1, Integer::sum));
    before.forEach(error -> growth.merge(error.site(), -1, Integer::sum));
    List<NewError> added = new ArrayList<>(now);
    added.removeIf(error -> growth.getOrDefault(error.site(), 0) <= 0);
    before.forEach(added::remove);
    return added;
  }

  private void advance(List<NewError> errors, Suspicion suspicion, int leastTrial) {
    Set<Site> failing = errors.stream().map(NewError::site).collect(Collectors.toSet());
    Set<AnnotatedPlace> restored = onTrial();
    Set<Site> explained = new HashSet<>();
    searches.forEach(
        (error, search) -> {
          if (!search.onTrial().isEmpty()) {
            explained.add(error.site());
            search.endTrial(failing.contains(error.site()));
          }
        });
    withdrawFor(
        errors.stream().filter(error -> !explained.contains(error.site())).toList(),
        suspicion,
        restored);
    searches.forEach(
        (error, search) -> {
          if (!failing.contains(error.site())) {
            search.noteGone();
          }
          if (explained.contains(error.site()) || !failing.contains(error.site())) {
            search.startTrial(leastTrial);
          }
        });
  }

  /**
   * For a fresh error, what has just come back goes first. Among equals, it is the one that answers
   * for most errors.
   */
  private void withdrawFor(
      List<NewError> errors, Suspicion suspicion, Set<AnnotatedPlace> restored) {
    Map<NewError, Map<AnnotatedPlace, Integer>> suspects = new LinkedHashMap<>();
    errors.forEach(
        error ->
            suspects.put(
                error,
                suspicion.around(
                    error.site().file(), error.site().originalLine(), error.message())));
    Map<AnnotatedPlace, Integer> errorCounts = new HashMap<>();
    for (Map<AnnotatedPlace, Integer> ranks : suspects.values()) {
      int best = ranks.values().iterator().next();
      ranks.entrySet().stream()
          .takeWhile(one -> one.getValue() == best)
          .forEach(one -> errorCounts.merge(one.getKey(), 1, Integer::sum));
    }
    suspects.forEach(
        (error, ranks) -> {
          CauseSearch search = searches.computeIfAbsent(error, unused -> new CauseSearch());
          Set<AnnotatedPlace> recent = search.isFresh() ? restored : Set.of();
          search.withdrawMore(
              ranks.keySet().stream()
                  .sorted(
                      Comparator.<AnnotatedPlace, Boolean>comparing(
                              place -> !recent.contains(place))
                          .thenComparing(ranks::get)
                          .thenComparing(place -> -errorCounts.getOrDefault(place, 0))));
        });
  }

  private Set<AnnotatedPlace> withdrawn() {
    return searches.values().stream().flatMap(CauseSearch::withdrawn).collect(Collectors.toSet());
  }

  private Set<AnnotatedPlace> onTrial() {
    return searches.values().stream()
        .flatMap(search -> search.onTrial().stream())
        .collect(Collectors.toSet());
  }

  private void report() {
    Console console = invocation.console();
    Set<AnnotatedPlace> listed = new HashSet<>();
    searches.forEach(
        (error, search) -> {
          List<String> places =
              search.withdrawn().filter(listed::add).map(AnnotatedPlace::toString).toList();
          if (!places.isEmpty()) {
            console.note(
                "%s:%d: %s\n  withdrew %s"
                    .formatted(
                        invocation.display(project.root().resolve(error.site().file())),
                        error.site().originalLine(),
                        error.message(),
                        String.join(", ", places)));
          }
        });
    console.note(
        checker.name()
            + " finds no new error"
            + (listed.isEmpty()
                ? ""
                : " without these "
                    + listed.size()
                    + " annotations; some of its messages may be real bugs"));
  }
}
