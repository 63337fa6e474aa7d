package dev.stubtrace.cli.check;

import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.checker.CheckReport;
import dev.stubtrace.checker.Checker;
import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.runtime.RuntimeLayer;
import dev.stubtrace.checker.source.SourceLayer;
import dev.stubtrace.checker.stub.StubLayer;
import dev.stubtrace.checker.trace.TraceLayer;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs all four layers over the stubs that a command line names. */
final class CheckRun {
  /** A report, and the Python that the stubs were read for. */
  record Outcome(CheckReport report, Target target) {}

  private final ProjectTraces evidence;
  private final List<Path> installed;
  private final StubRoots stubs;

  CheckRun(ProjectTraces evidence, List<Path> installed, StubRoots stubs) {
    this.evidence = evidence;
    this.installed = installed;
    this.stubs = stubs;
  }

  /** Goes on to the next target only while standard names are missing that it might have. */
  Outcome underBestOf(List<Target> targets) {
    Outcome best = under(targets.get(0));
    for (Target target : targets.subList(1, targets.size())) {
      if (best.report.errors().stream().anyMatch(error -> error.code() == Code.PYTHON_VERSION)) {
        Outcome next = under(target);
        best = next.report.errors().size() < best.report.errors().size() ? next : best;
      }
    }
    return best;
  }

  private Outcome under(Target target) {
    CheckReport report = new CheckReport(List.of(), 0, Map.of());
    for (StubRoots.Group group : stubs.groups()) {
      List<Path> roots =
          Stream.concat(group.roots().stream(), evidence.projectRoots().stream())
              .distinct()
              .toList();
      Program program = new Program(ModuleFinder.of(roots).withSitePackages(installed), target);
      report = report.plus(checker(group, target).check(program, group.files()));
    }
    return new Outcome(report, target);
  }

  /** An installed package counts as a source only once it has been traced. */
  private Checker checker(StubRoots.Group group, Target target) {
    Trace trace = evidence.trace();
    List<Path> roots = new ArrayList<>(evidence.projectRoots());
    roots.addAll(group.roots());
    if (trace.files().stream().anyMatch(TracedFile::isInstalled)) {
      roots.addAll(evidence.otherRoots());
    }
    Target ran = trace.isEmpty() ? target : evidence.target().withPlatform(target.platform());
    Program sources = new Program(ModuleFinder.of(roots).sourcesOnly(), ran);
    return new Checker(
        List.of(
            new StubLayer(),
            new SourceLayer(sources, trace),
            new TraceLayer(sources, trace),
            new RuntimeLayer(sources, trace)));
  }
}
