package dev.stubtrace.analysis;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.Spelling;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The sources that a command works on, by module name.
 *
 * @param chosen those that it was asked about
 * @param analysed those and all that were traced, so that a result does not depend on the question
 */
record ModuleSelection(
    SortedMap<String, ModuleFile> chosen, SortedMap<String, ModuleFile> analysed) {
  /** With no names, all that was traced is chosen. */
  static ModuleSelection of(ProjectTraces evidence, List<String> names, List<String> excluded) {
    ModuleFinder finder = evidence.sourceFinder();
    SortedMap<String, ModuleFile> analysed = new TreeMap<>();
    for (String module : traced(evidence.trace())) {
      if (!analysed.containsKey(module)) {
        analysed.putAll(covered(module, finder));
      }
    }
    analysed
        .keySet()
        .removeIf(module -> excluded.stream().anyMatch(one -> ModuleNames.isWithin(module, one)));
    SortedMap<String, ModuleFile> chosen = new TreeMap<>(names.isEmpty() ? analysed : Map.of());
    for (String name : names) {
      SortedMap<String, ModuleFile> covered = covered(name, finder);
      if (covered.isEmpty()) {
        throw unknown(name, analysed.keySet(), finder);
      }
      covered
          .keySet()
          .removeIf(
              module ->
                  excluded.stream()
                      .anyMatch(
                          one ->
                              ModuleNames.isWithin(module, one)
                                  && !ModuleNames.isWithin(name, one)));
      chosen.putAll(covered);
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "none of the traced modules has a source here; work in the project's folder, or trace again");
    }
    analysed.putAll(chosen);
    return new ModuleSelection(chosen, analysed);
  }

  /** With the modules that are named as tests are, but that a package imports: it needs them. */
  ModuleSelection withImportedTests(Program program) {
    SortedMap<String, ModuleFile> moreChosen = new TreeMap<>(chosen);
    SortedMap<String, ModuleFile> moreAnalysed = new TreeMap<>(analysed);
    analysed.keySet().parallelStream()
        .flatMap(name -> program.module(name).stream())
        .toList()
        .forEach(
            module ->
                importedTests(module, program)
                    .forEach(
                        test -> {
                          moreAnalysed.put(test.name(), test);
                          if (chosen.containsKey(ModuleNames.parent(test.name()))) {
                            moreChosen.put(test.name(), test);
                          }
                        }));
    return new ModuleSelection(moreChosen, moreAnalysed);
  }

  private Stream<ModuleFile> importedTests(ModuleScope module, Program program) {
    Stream<String> sources =
        module.symbols().stream()
            .flatMap(
                symbol ->
                    symbol.declaration() instanceof Declaration.OfImport from
                        ? Stream.of(from.module(), from.module() + "." + from.member())
                        : Stream.empty());
    return Stream.concat(sources, module.starImports().stream())
        .filter(name -> ModuleNames.isTest(name) && analysed.containsKey(ModuleNames.parent(name)))
        .flatMap(name -> program.module(name).map(ModuleScope::file).stream())
        .filter(file -> file.form() == ModuleFile.Form.SOURCE);
  }

  /** Entry scripts are no part of a library, so they count only where nothing else ran. */
  private static List<String> traced(Trace trace) {
    List<String> library =
        trace.files().stream()
            .filter(file -> file.origin() == Origin.TRACED)
            .map(TracedFile::module)
            .distinct()
            .toList();
    return library.isEmpty() ? trace.modules() : library;
  }

  /** A module, and if it is a package all that it holds but its tests. */
  private static SortedMap<String, ModuleFile> covered(String name, ModuleFinder finder) {
    SortedMap<String, ModuleFile> found = new TreeMap<>();
    Optional<ModuleFile> file =
        ModuleNames.isValid(name) ? finder.findOutsideTypeshed(name) : Optional.empty();
    file.ifPresent(one -> found.put(name, one));
    if (file.filter(ModuleFile::isPackage).isPresent()) {
      finder.submodules(name).stream()
          .filter(inner -> !ModuleNames.isTest(inner.name().substring(name.length() + 1)))
          .forEach(inner -> found.put(inner.name(), inner));
    }
    found.values().removeIf(one -> one.form() != ModuleFile.Form.SOURCE);
    return found;
  }

  private static InputException unknown(String name, Set<String> known, ModuleFinder finder) {
    if (ModuleNames.isValid(name) && finder.findOutsideTypeshed(name).isPresent()) {
      return new InputException("module '" + name + "' has no Python source; name one that has");
    }
    String guess = known.isEmpty() ? "" : "did you mean '" + Spelling.nearest(name, known) + "'? ";
    return new InputException(
        "no module named '"
            + name
            + "'; "
            + guess
            + "'stubtrace list-modules' shows what was traced");
  }
}
