package dev.stubtrace.cli.stub;

import dev.stubtrace.cli.pipeline.Analysis;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.settings.Settings;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.stubgen.stub.StubWriter;
import org.jspecify.annotations.Nullable;

/** How each module's stub is to be written, by the flags or else by the settings. */
public record StubStyle(
    Analysis analysis,
    Settings settings,
    @Nullable PythonVersion versionFlag,
    @Nullable Boolean docstringsFlag) {
  PythonVersion versionOf(String module) {
    return analysis.versionOf(module, settings, versionFlag);
  }

  public StubWriter writerOf(String module) {
    boolean docstrings = settings.forModule(module).isOn(Setting.DOCSTRINGS, docstringsFlag);
    return new StubWriter(analysis.program(), versionOf(module), docstrings);
  }
}
