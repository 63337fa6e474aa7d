package dev.stubtrace.cli.pipeline;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.settings.Settings;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.stubgen.apply.ApplyStyle;
import dev.stubtrace.stubgen.apply.ChosenDefinitions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How each module is to be annotated, by the flags, the settings and the project's other files. */
public record ApplyStyles(
    Project project, @Nullable PythonVersion versionFlag, @Nullable Boolean publicOnlyFlag) {
  /** Black's. */
  private static final int USUAL_LINE_LENGTH = 88;

  /**
   * {@code qualnames} gives the definitions that are wanted of a module, and none for all of it.
   */
  public Map<String, ApplyStyle> of(
      List<ModuleInterface> modules, Function<String, List<String>> qualnames, Analysis analysis) {
    Map<String, ApplyStyle> styles = new TreeMap<>();
    SetupFiles setup = new SetupFiles(project.root());
    Optional<PythonVersion> bySetup = setup.oldestPython();
    int lineLength =
        project.settings().lineLength().or(setup::lineLength).orElse(USUAL_LINE_LENGTH);
    for (ModuleInterface module : modules) {
      String name = module.name();
      Settings settings = project.settings().forModule(name);
      PythonVersion version =
          runsOnPython2(name, analysis)
              ? PythonVersion.PYTHON_2
              : settings
                  .oldestPython(versionFlag)
                  .or(() -> bySetup)
                  .orElse(analysis.program().target().version());
      styles.put(
          name,
          new ApplyStyle(
              new ChosenDefinitions(
                  qualnames.apply(name), settings.isOn(Setting.PUBLIC_ONLY, publicOnlyFlag)),
              version,
              lineLength,
              settings.get(Setting.STRUCTURAL_TYPES, null).orElse(true)));
    }
    return styles;
  }

  /** Code that serves both Pythons must stay readable to the older one. */
  private static boolean runsOnPython2(String module, Analysis analysis) {
    String top = ModuleNames.parts(module).get(0);
    return analysis.isPython2(module)
        || analysis.trace().files().stream()
            .anyMatch(
                file -> file.python().major() < 3 && ModuleNames.isWithin(file.module(), top));
  }
}
