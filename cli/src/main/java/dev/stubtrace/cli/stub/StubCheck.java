package dev.stubtrace.cli.stub;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.checker.Checker;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.checker.stub.StubLayer;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.stub.Stub;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs the checker over stubs that are not on disk yet. */
final class StubCheck {
  private final StubStyle style;
  private final Checker checker;
  private final SortedMap<String, String> javaPackages;

  StubCheck(StubStyle style, Project project, Invocation invocation) throws IOException {
    this.style = style;
    this.checker = new Checker(List.of(new StubLayer()));
    this.javaPackages = new TreeMap<>();
    style.analysis().javaPackages().forEach((name, stub) -> javaPackages.put(name, stub.text()));
  }

  SortedMap<String, String> javaPackages() {
    return javaPackages;
  }

  /** Checks each stub for its own version of Python. */
  List<Diagnostic> run(Collection<ModuleInterface> modules, Map<String, Stub> stubs) {
    Map<String, SourceFile> texts = new HashMap<>();
    javaPackages.forEach(
        (name, text) -> texts.put(name, SourceFile.of(ModuleNames.stubPath(name, true), text)));
    SortedMap<PythonVersion, List<String>> byVersion = new TreeMap<>();
    for (ModuleInterface module : modules) {
      Path path = ModuleNames.stubPath(module.name(), module.isPackage());
      texts.put(
          module.name(), SourceFile.of(path, requireNonNull(stubs.get(module.name())).text()));
      byVersion
          .computeIfAbsent(style.versionOf(module.name()), unused -> new ArrayList<>())
          .add(module.name());
    }
    ModuleFinder finder = style.analysis().evidence().finder().withOverlays(texts);
    List<Diagnostic> faults = new ArrayList<>();
    byVersion.forEach(
        (version, names) -> {
          List<ModuleFile> files =
              names.stream().flatMap(name -> finder.findOutsideTypeshed(name).stream()).toList();
          faults.addAll(
              checker.check(new Program(finder, Target.of(version)), files).diagnostics());
        });
    return faults;
  }
}
