package dev.stubtrace.cli.stub;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.update.StubUpdate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the stubs that should exist with the files that do. */
final class Planner {
  private final Invocation invocation;
  private final Layout layout;
  private final boolean force;
  private final Predicate<String> merges;

  /** {@code merges} tells the modules whose edited stubs are to be updated. */
  Planner(Invocation invocation, Layout layout, boolean force, Predicate<String> merges) {
    this.invocation = invocation;
    this.layout = layout;
    this.force = force;
    this.merges = merges;
  }

  List<Change> plan(StubStyle style, CheckedStubs stubs) throws IOException {
    Analysis analysis = style.analysis();
    List<Change> plan =
        new ArrayList<>(WorkQueue.map(analysis.modules(), module -> plan(module, style, stubs)));
    plan.addAll(planJava(analysis.javaPackages()));
    layout
        .companions(analysis.modules())
        .forEach(
            (file, text) ->
                plan.add(
                    Files.exists(file)
                        ? new Change.Keep(file)
                        : new Change.Write(file, SourceFile.of(file, text))));
    Set<String> written = analysis.modules().stream().map(ModuleInterface::name).collect(toSet());
    for (ModuleInterface module : analysis.modules()) {
      if (module.isPackage() && !written.contains(ModuleNames.parent(module.name()))) {
        plan.addAll(orphans(module, analysis.program().finder()));
      }
    }
    return plan;
  }

  private Change plan(ModuleInterface module, StubStyle style, CheckedStubs stubs) {
    String name = module.name();
    Stub stub = stubs.stubOf(name);
    UnaryOperator<SourceFile> merge =
        old -> StubUpdate.merge(old, stubs.interfaceOf(name), stub, style.writerOf(name));
    return plan(layout.pathOf(module), stub.text(), merges.test(name) ? merge : null);
  }

  List<Change> planJava(Map<String, SourceFile> stubs) {
    return stubs.entrySet().parallelStream()
        .map(
            stub ->
                plan(
                    stub.getKey().equals(Names.HOST_GLOBALS)
                        ? layout.folder().resolve(stub.getValue().path())
                        : layout.pathOfPackage(stub.getKey()),
                    stub.getValue().text(),
                    merges.test(stub.getKey()) ? old -> old : null))
        .toList();
  }

  /**
   * @param update merges the stub into an edited file; null where that was not asked for
   */
  private Change plan(Path file, String stub, @Nullable UnaryOperator<SourceFile> update) {
    String text = Stamp.on(stub);
    Change write = new Change.Write(file, SourceFile.of(file, text));
    if (!Files.exists(file)) {
      return write;
    }
    try {
      SourceFile old = SourceFile.read(file);
      if (old.text().equals(text) || Stamp.isCurrent(old.text(), stub)) {
        return new Change.Keep(file);
      }
      Stamp.Author author = Stamp.authorOf(old.text());
      if (author == Stamp.Author.STUBTRACE || force) {
        return write;
      } else if (update == null) {
        return new Change.Refuse(file, refusal(file, author));
      }
      SourceFile merged = update.apply(old);
      return merged.text().equals(old.text())
          ? new Change.Keep(file)
          : new Change.Write(file, merged);
    } catch (InputException unreadable) {
      return force
          ? write
          : new Change.Refuse(
              file,
              invocation.describe(unreadable) + "; mend the stub, or replace it with --force");
    }
  }

  /**
   * The stubs in a package that stubtrace wrote, that nobody edited, and whose modules are gone.
   */
  private List<Change> orphans(ModuleInterface outer, ModuleFinder sources) throws IOException {
    Path folder = requireNonNull(layout.pathOf(outer).getParent());
    Predicate<String> isGone =
        inner ->
            sources
                .findOutsideTypeshed(ModuleNames.child(outer.name(), inner))
                .filter(ModuleFile::hasText)
                .isEmpty();
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".pyi"))
          .filter(file -> ModuleNames.of(folder.relativize(file)).filter(isGone).isPresent())
          .filter(Planner::isUnedited)
          .sorted()
          .<Change>map(Change.Delete::new)
          .toList();
    }
  }

  private static boolean isUnedited(Path file) {
    try {
      return Stamp.authorOf(SourceFile.read(file).text()) == Stamp.Author.STUBTRACE;
    } catch (InputException notOurs) {
      return false;
    }
  }

  private String refusal(Path file, Stamp.Author author) {
    return invocation.display(file)
        + (author == Stamp.Author.BOTH ? " has been edited" : " was not written by stubtrace")
        + "; fill its gaps with --update, or replace it with --force";
  }
}
