package dev.stubtrace.analysis.repair;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.stubgen.stub.StubWriter;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How the stubs of an analysis are to be written.
 *
 * @param versions gives the Python that a module's stub is for
 * @param keepsDocstrings tells the modules whose stubs have docstrings
 */
public record StubStyle(
    Analysis analysis,
    Function<String, PythonVersion> versions,
    Predicate<String> keepsDocstrings) {
  public StubWriter writerOf(String module) {
    return new StubWriter(analysis.program(), versions.apply(module), keepsDocstrings.test(module));
  }
}
