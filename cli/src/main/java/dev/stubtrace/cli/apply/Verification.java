package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the user's checker on a copy of the project, and withdraws annotations until it reports
 * nothing new.
 *
 * <p>A checker does not say which annotation an error comes from. So an error first costs its
 * likeliest suspect, and twice as many in each round that it outlasts. So the search soon ends.
 */
final class Verification {
  /** An error, apart from what annotations change in its line and its words. */
  private record Site(Path file, int originalLine, String rule) {}

  private record NewError(Site site, String message) {}

  private final InstalledChecker checker;
  private final Project project;
  private final Invocation invocation;
  private final Map<AnnotatedPlace, String> withdrawn = new LinkedHashMap<>();

  /** What each error has cost, round by round. */
  private final Map<NewError, List<List<AnnotatedPlace>>> costs = new HashMap<>();

  private boolean hasRestored;

  Verification(InstalledChecker checker, Project project, Invocation invocation) {
    this.checker = checker;
    this.project = project;
    this.invocation = invocation;
  }

  void complete(List<Draft> drafts, Annotator annotator, Analysis analysis) throws IOException {
    Map<Path, Draft> byFile = new HashMap<>();
    drafts.forEach(draft -> byFile.put(project.root().relativize(draft.original().path()), draft));
    Suspicion suspicion = new Suspicion(drafts, project.root());
    try (ProjectCopy copy = new ProjectCopy(project.root())) {
      List<String> files = byFile.keySet().stream().map(Path::toString).sorted().toList();
      Map<Site, List<CheckerError>> before = bySite(checker.errorsIn(copy.root(), files), byFile);
      for (int round = 1;
          Draft.annotateAll(drafts, annotator, analysis, withdrawn.keySet());
          round++) {
        for (Map.Entry<Path, Draft> file : byFile.entrySet()) {
          Files.write(copy.root().resolve(file.getKey()), file.getValue().text().bytes());
        }
        Map<Site, List<CheckerError>> added;
        try (Progress progress =
            invocation.console().progress(checker.name() + ", round " + round, 1)) {
          progress.step();
          added = bySite(checker.errorsIn(copy.root(), files), byFile);
        }
        added
            .entrySet()
            .removeIf(
                site ->
                    site.getValue().size() <= before.getOrDefault(site.getKey(), List.of()).size());
        added.forEach(
            (site, errors) ->
                before
                    .getOrDefault(site, List.of())
                    .forEach(
                        old ->
                            errors.stream()
                                .filter(one -> one.message().equals(old.message()))
                                .findFirst()
                                .ifPresent(errors::remove)));
        if (added.isEmpty() && !restoreWhatDidNotHelp()) {
          break;
        }
        suspicion.consider(drafts);
        withdrawFor(added, suspicion);
      }
    }
    withdrawn.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getValue,
                LinkedHashMap::new,
                Collectors.mapping(one -> one.getKey().toString(), Collectors.toList())))
        .forEach(
            (error, places) ->
                invocation.console().note(error + "\n  withdrew " + String.join(", ", places)));
    invocation
        .console()
        .note(
            checker.name()
                + " finds no new error"
                + (withdrawn.isEmpty()
                    ? ""
                    : " without these "
                        + withdrawn.size()
                        + " annotations; some of its messages may be real bugs"));
  }

  private static Map<Site, List<CheckerError>> bySite(
      List<CheckerError> errors, Map<Path, Draft> drafts) {
    return errors.stream()
        .collect(
            Collectors.groupingBy(
                error -> {
                  Draft draft = drafts.get(error.file());
                  return new Site(
                      error.file(),
                      draft == null
                          ? error.line()
                          : draft.latest().originalLines().applyAsInt(error.line()),
                      error.rule());
                },
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /** Among equals, the annotation that answers for most errors goes first. */
  private void withdrawFor(Map<Site, List<CheckerError>> errors, Suspicion suspicion) {
    Map<NewError, Map<AnnotatedPlace, Integer>> suspects = new LinkedHashMap<>();
    Map<AnnotatedPlace, Integer> errorCounts = new HashMap<>();
    errors.forEach(
        (site, found) ->
            found.forEach(
                one ->
                    suspects.computeIfAbsent(
                        new NewError(site, one.message()),
                        unused ->
                            suspicion.around(site.file(), site.originalLine(), one.message()))));
    suspects
        .values()
        .forEach(
            ranks -> {
              int best = ranks.values().iterator().next();
              ranks.entrySet().stream()
                  .takeWhile(one -> one.getValue() == best)
                  .forEach(one -> errorCounts.merge(one.getKey(), 1, Integer::sum));
            });
    suspects.forEach(
        (found, ranks) -> {
          String error =
              invocation.display(project.root().resolve(found.site().file()))
                  + ":"
                  + found.site().originalLine()
                  + ": "
                  + found.message();
          List<List<AnnotatedPlace>> earlier =
              costs.computeIfAbsent(found, unused -> new ArrayList<>());
          Stream<AnnotatedPlace> likeliest =
              ranks.keySet().stream()
                  .sorted(
                      Comparator.<AnnotatedPlace, Integer>comparing(ranks::get)
                          .thenComparing(place -> -errorCounts.getOrDefault(place, 0)));
          List<AnnotatedPlace> restored =
              earlier.stream().flatMap(List::stream).filter(ranks::containsKey).toList();
          List<AnnotatedPlace> cost =
              restored.isEmpty()
                  ? likeliest.limit(1L << Math.min(earlier.size(), Integer.SIZE)).toList()
                  : restored;
          earlier.add(cost);
          cost.forEach(place -> withdrawn.putIfAbsent(place, error));
        });
  }

  /**
   * Once, when no error is left: what an error outlasted comes back. If the error does too, all of
   * that goes for good.
   */
  private boolean restoreWhatDidNotHelp() {
    Set<AnnotatedPlace> helped =
        costs.values().stream()
            .flatMap(rounds -> rounds.get(rounds.size() - 1).stream())
            .collect(Collectors.toSet());
    boolean restores = !hasRestored && withdrawn.keySet().retainAll(helped);
    hasRestored = true;
    return restores;
  }
}
