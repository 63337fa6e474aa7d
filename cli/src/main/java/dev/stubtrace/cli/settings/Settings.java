package dev.stubtrace.cli.settings;

import dev.stubtrace.python.PythonVersion;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A project's settings. A look-up takes the value of the matching flag, which wins if given. */
public final class Settings {
  public static final Settings NONE =
      new Settings(false, Map.of(), List.of(), () -> ProjectFacts.NONE);

  /** Values for one module and its submodules. */
  record ModuleOverride(String module, Map<Setting<?>, Object> values) {
    boolean covers(String name) {
      return name.equals(module) || name.startsWith(module + ".");
    }
  }

  private final boolean declared;
  private final Map<Setting<?>, Object> values;
  private final List<ModuleOverride> overrides;
  private final Supplier<ProjectFacts> facts;

  Settings(
      boolean declared,
      Map<Setting<?>, Object> values,
      List<ModuleOverride> overrides,
      Supplier<ProjectFacts> facts) {
    this.declared = declared;
    this.values = values;
    this.overrides = overrides;
    this.facts = facts;
  }

  /** Whether the file has a {@code [tool.stubtrace]} table, even an empty one. */
  public boolean isDeclared() {
    return declared;
  }

  @SuppressWarnings("unchecked") // Each value was made by the setting that is its key.
  public <T> Optional<T> get(Setting<T> setting, @Nullable T flag) {
    return Optional.ofNullable(flag != null ? flag : (T) values.get(setting));
  }

  public boolean isOn(Setting<Boolean> setting, @Nullable Boolean flag) {
    return get(setting, flag).orElse(false);
  }

  /** With the overrides for a module applied: the longest name wins, and then the last written. */
  public Settings forModule(String module) {
    Map<Setting<?>, Object> merged = new HashMap<>(values);
    overrides.stream()
        .filter(override -> override.covers(module))
        .sorted(Comparator.comparingInt(override -> override.module().length()))
        .forEachOrdered(override -> merged.putAll(override.values()));
    return new Settings(declared, merged, List.of(), facts);
  }

  /** The version to write for: the flag, the setting, or the lowest of {@code requires-python}. */
  public Optional<PythonVersion> pythonVersion(@Nullable PythonVersion flag) {
    return oldestPython(flag).map(RequiresPython::nearestTarget);
  }

  /** The same for sources, which may have to run on a Python that is too old for any stub. */
  public Optional<PythonVersion> oldestPython(@Nullable PythonVersion flag) {
    return get(Setting.PYTHON_VERSION, flag).or(() -> facts.get().lowestRequired());
  }

  /** That of Black or Ruff, if it is set. */
  public Optional<Integer> lineLength() {
    return facts.get().lineLength();
  }
}
