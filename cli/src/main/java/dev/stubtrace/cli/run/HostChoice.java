package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.cli.jython.JavaOptions;
import dev.stubtrace.cli.run.ProgramSource.Clue;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Picks the host: by the flags, else by the settings, else by the code and what is installed. */
final class HostChoice {
  /** The wheel's launcher names its own interpreter, if the user called it through that. */
  private static final String WHEELS_PYTHON = "stubtrace.python";

  private final Project project;
  private final Invocation invocation;
  private final ProgramSources sources;
  private final JavaOptions java;

  HostChoice(Project project, Invocation invocation, ProgramSources sources, JavaOptions java) {
    this.java = java;
    this.project = project;
    this.invocation = invocation;
    this.sources = sources;
  }

  Host choose(ProgramToRun program, @Nullable String pythonFlag, boolean jythonFlag)
      throws InterruptedException {
    if (program.form() == ProgramToRun.Form.COMMAND) {
      return forCommand(program, pythonFlag, jythonFlag);
    }
    if (pythonFlag != null) {
      return named(pythonFlag, invocation.directory());
    }
    if (jythonFlag || project.settings().isOn(Setting.JYTHON, null)) {
      return new Host.Jython(java);
    }
    Optional<String> setting = project.settings().get(Setting.PYTHON, null);
    return setting.isPresent() ? named(setting.get(), project.root()) : automatic();
  }

  private Host forCommand(ProgramToRun program, @Nullable String pythonFlag, boolean jythonFlag) {

    if (pythonFlag != null) {
      invocation
          .console()
          .warning(
              "--python has no effect here: " + program.name() + " chooses its own interpreter");
    }
    return new Host.Command(
        java, jythonFlag || (project.settings().isOn(Setting.JYTHON, null) && !program.isJava()));
  }

  private Host named(String name, Path base) throws InterruptedException {
    Path executable =
        SearchPath.find(SearchPath.isPath(name) ? base.resolve(name).toString() : name, invocation)
            .orElseThrow(() -> unusable(name, "no such interpreter"));
    InstalledPython interpreter =
        InstalledPython.at(executable, invocation)
            .orElseThrow(
                () ->
                    unusable(
                        name,
                        "not a working CPython, since it does not answer -V with its version"));
    if (!interpreter.canBeTraced()) {
      throw unusable(name, interpreter + " is too old to trace");
    }
    return new Host.CPython(interpreter);
  }

  private static InputException unusable(String name, String cause) {
    return new InputException(
        name
            + ": "
            + cause
            + "; give --python a CPython 3.8 or later, or run Python 2 code with --jython");
  }

  private Host automatic() throws InterruptedException {
    Optional<Clue> python2 = sources.python2Clue();
    if (python2.isPresent()) {
      announce("the embedded Jython 2.7, since " + python2.get().describe(invocation));
      return new Host.Jython(java);
    }
    Optional<InstalledPython> active = activePython3();
    if (active.isEmpty()) {
      announce("the embedded Jython 2.7, since no Python 3 was found");
      return new Host.Jython(java);
    }
    InstalledPython interpreter = active.get();
    String place = invocation.display(interpreter.executable());
    if (!interpreter.canBeTraced()) {
      throw unusable(place, "the active " + interpreter + " is too old to trace");
    }
    announce(interpreter + ", the active Python 3 (" + place + ")");
    return new Host.CPython(interpreter);
  }

  private Optional<InstalledPython> activePython3() throws InterruptedException {
    List<String> names = new ArrayList<>();
    Optional<String> environment = invocation.variable("VIRTUAL_ENV");
    if (environment.isPresent()) {
      names.add(Path.of(environment.get(), "bin", "python").toString());
      names.add(Path.of(environment.get(), "Scripts", "python").toString());
    }
    String installedIn = System.getProperty(WHEELS_PYTHON, "");
    if (!installedIn.isEmpty()) {
      names.add(installedIn);
    }
    names.addAll(List.of("python3", "python"));
    for (String name : names) {
      Optional<Path> executable = SearchPath.find(name, invocation);
      Optional<InstalledPython> found =
          executable.isEmpty()
              ? Optional.empty()
              : InstalledPython.at(executable.get(), invocation);
      if (found.isPresent() && found.get().version().major() >= 3) {
        return found;
      }
    }
    return Optional.empty();
  }

  private void announce(String hostAndReason) {
    invocation.console().note("stubtrace: tracing on " + hostAndReason);
  }
}
