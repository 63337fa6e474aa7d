package dev.stubtrace.cli.pipeline;

import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.ModuleArguments;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A project as a run would have shown it that loaded each module and called nothing. */
final class UntracedProject {
  private UntracedProject() {}

  static ProjectTraces of(Project project, Invocation invocation) throws IOException {
    List<Path> roots = ModuleFinder.rootsOf(project.root());
    ModuleFinder finder = ModuleFinder.of(roots).sourcesOnly();
    List<String> included = project.settings().get(Setting.INCLUDE, null).orElse(List.of());
    List<ModuleFile> modules =
        finder.submodules("").stream()
            .filter(
                file ->
                    file.form() == ModuleFile.Form.SOURCE
                        && finder.moduleName(file.path()).equals(Optional.of(file.name())))
            .toList();
    List<String> wanted =
        included.isEmpty()
            ? ModuleFinder.topLevelModules(roots)
            : new ModuleArguments(roots, invocation).names(included);
    modules =
        modules.stream()
            .filter(
                file ->
                    !ModuleNames.isTest(file.name())
                        && wanted.stream()
                            .anyMatch(outer -> ModuleNames.isWithin(file.name(), outer)))
            .toList();
    boolean isPython2 =
        project.settings().isOn(Setting.JYTHON, null)
            || modules.parallelStream().anyMatch(UntracedProject::isPython2);
    PythonVersion version =
        isPython2
            ? PythonVersion.PYTHON_2
            : project.settings().pythonVersion(null).orElse(PythonVersion.OLDEST_TARGET);
    Trace.Builder trace = new Trace.Builder();
    for (ModuleFile file : modules) {
      trace.add(
          new TracedFile(
              invocation.in(project.root()).display(file.path()),
              file.name(),
              Origin.TRACED,
              version));
    }
    return new ProjectTraces(
        trace.build(),
        project.root(),
        roots,
        isPython2 ? List.of() : InstalledPackages.find(List.of(), project, invocation),
        Set.of());
  }

  private static boolean isPython2(ModuleFile file) {
    return !parses(file, Dialect.PYTHON_3) && parses(file, Dialect.PYTHON_2);
  }

  private static boolean parses(ModuleFile file, Dialect dialect) {
    try {
      Parser.parse(file.read(), dialect);
      return true;
    } catch (InputException reportedLater) {
      return false;
    }
  }
}
