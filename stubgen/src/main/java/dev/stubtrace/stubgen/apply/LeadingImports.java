package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.stub.Wrapping;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Puts imports of the standard library among those that open a file, where isort would. */
record LeadingImports(ParsedFile file, PythonVersion version, Edits edits) {
  /** {@code lines} are sorted {@code from} imports, some of which may be wrapped. */
  void add(List<String> lines, Wrapping wrapping) {
    SourceFile source = file.source();
    List<Stmt> imports =
        file.body().stream()
            .dropWhile(one -> !Preamble.isImport(one) || Preamble.isFuture(one))
            .takeWhile(Preamble::isImport)
            .toList();
    List<Stmt> standard = imports.stream().takeWhile(this::isStandard).toList();
    List<String> separate = new ArrayList<>();
    for (String statement :
        Pattern.compile("\n(?=from |import )")
            .splitAsStream(String.join("\n", lines))
            .filter(one -> !one.isEmpty())
            .toList()) {
      if (joins(imports, statement, wrapping)) {
        continue;
      }
      Optional<Stmt> later =
          standard.stream()
              .filter(
                  one ->
                      one instanceof Stmt.ImportFrom
                          && file.text(one.span()).compareTo(statement) > 0)
              .findFirst();
      later.ifPresentOrElse(
          one -> edits.insertAbove(source.line(one.span().start()), statement.lines().toList()),
          () -> separate.addAll(statement.lines().toList()));
    }
    if (!standard.isEmpty()) {
      edits.insertAbove(StatementLines.lineAfter(source, imports, standard.size() - 1), separate);
    } else if (!separate.isEmpty()) {
      separate.add("");
      edits.insertAbove(
          StatementLines.commentsAbove(source, source.line(imports.get(0).span().start())),
          separate);
    }
  }

  /**
   * Adds the names of a one-line import to one from the same module, if the block has one with
   * room.
   */
  boolean joins(List<Stmt> block, String line, Wrapping wrapping) {
    String[] halves = line.split("(?<= import )", 2);
    for (Stmt statement : block) {
      String text = file.text(statement.span());
      if (halves.length == 2
          && text.startsWith(halves[0])
          && !(text + line).matches("(?s).*[(*\\\\].*")
          && wrapping.fits(text + ", " + halves[1])) {
        edits.insert(statement.span().end(), ", " + halves[1]);
        return true;
      }
    }
    return false;
  }

  private boolean isStandard(Stmt statement) {
    String module =
        statement instanceof Stmt.Import plain
            ? plain.names().get(0).name()
            : statement instanceof Stmt.ImportFrom from && from.level() == 0
                ? String.valueOf(from.module())
                : "";
    return !module.isEmpty() && Typeshed.find(module, version).isPresent();
  }
}
