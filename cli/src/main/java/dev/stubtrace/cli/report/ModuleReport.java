package dev.stubtrace.cli.report;

import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.ParsedFile;
import java.util.List;
import java.util.SortedSet;

/**
 * What is known of one module.
 *
 * @param path as the user would write it
 * @param contradictions where written annotations disagree with the run
 * @param docstringContradictions the types in docstrings that the run or the source disagrees with
 * @param mixedText where {@code str} and {@code unicode} met, on Python 2
 * @param byteBoundaries where Python 2 code takes, gives or converts bytes
 * @param imports the other reported modules that it takes names from
 * @param gainsByApply whether {@code apply} would add anything to it
 */
record ModuleReport(
    String name,
    String path,
    ParsedFile source,
    List<FunctionReport> functions,
    List<Remark> contradictions,
    List<Remark> docstringContradictions,
    List<Remark> mixedText,
    List<Remark> byteBoundaries,
    SortedSet<String> imports,
    boolean gainsByApply) {

  Coverage coverage() {
    return Coverage.sum(functions.stream().map(FunctionReport::coverage));
  }

  List<FunctionReport> unreached() {
    return functions.stream().filter(function -> !function.reached()).toList();
  }

  boolean isPython2() {
    return source.dialect() == Dialect.PYTHON_2;
  }

  boolean isAnnotated() {
    return coverage().annotated() == coverage().total();
  }
}
