package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What annotations need at the top of a file. All of it stands in an {@code if TYPE_CHECKING:}
 * block, so it never runs: it can close no import cycle, needs no package, and binds no name that a
 * star import would pass on.
 */
final class TypeCheckingBlock {
  static final String FLAG = "TYPE_CHECKING";
  static final String SPARE_FLAG = "MYPY";

  private static final String INDENT = "    ";
  private static final String POSTPONING_ALIAS = "_annotations";

  /** These compile other code under the future imports of the module that calls them. */
  private static final Set<String> COMPILERS = Set.of("compile", "exec");

  private final ParsedFile file;
  private final SourceFile source;
  private final List<Stmt> body;
  private final BoundNames globals;
  private final boolean canImportTyping;
  private final Edits edits;
  private final Stmt.@Nullable If guard;
  private boolean addsFuture;

  TypeCheckingBlock(ParsedFile file, BoundNames globals, boolean canImportTyping, Edits edits) {
    this.file = file;
    this.source = file.source();
    this.body = file.body();
    this.globals = globals;
    this.canImportTyping = canImportTyping;
    this.edits = edits;
    this.guard =
        body.stream()
            .filter(TypeCheckingBlock::isGuard)
            .map(Stmt.If.class::cast)
            .filter(
                block ->
                    StatementLines.firstLine(source, block.body().get(0))
                        > source.line(block.test().span().end()))
            .findFirst()
            .orElse(null);
  }

  static boolean isGuard(Stmt statement) {
    return statement instanceof Stmt.If block
        && (isFlag(block.test())
            || (block.test() instanceof Expr.Attribute flag && flag.attr().equals(FLAG)));
  }

  static boolean isFlag(Expr expression) {
    return expression instanceof Expr.Name name
        && (name.id().equals(FLAG) || name.id().equals(SPARE_FLAG));
  }

  static boolean postpones(Stmt statement) {
    return isFuture(statement)
        && statement.children().stream()
            .anyMatch(one -> one instanceof Alias alias && alias.name().equals("annotations"));
  }

  /** Where the imports of the block end up. */
  int offset() {
    return source.lineStart(guard == null ? lineAfterImports() : importLine(guard.body()));
  }

  boolean isPostponed() {
    return body.stream().anyMatch(TypeCheckingBlock::postpones);
  }

  /** Plans the future import, unless it would turn annotations that exist into strings. */
  boolean tryToPostpone() {
    int offset = source.lineStart(lineAfter(TypeCheckingBlock::isFuture));
    boolean wouldLead =
        body.stream()
            .skip(docstrings())
            .allMatch(one -> isFuture(one) || one.span().start() >= offset);
    addsFuture = wouldLead && !globals.all().contains(POSTPONING_ALIAS);
    file.walk(node -> addsFuture &= !dependsOnEvaluation(node));
    return addsFuture;
  }

  void write(List<String> imports, List<String> helpers) {
    int importsEnd = lineAfterImports();
    List<String> block =
        guard == null && !(imports.isEmpty() && helpers.isEmpty())
            ? newBlock(imports, helpers)
            : List.of();
    if (addsFuture) {
      // The alias keeps the name "annotations" out of the module's public ones.
      List<String> future = List.of("from __future__ import annotations as " + POSTPONING_ALIAS);
      int line = lineAfter(TypeCheckingBlock::isFuture);
      addSection(line, line == importsEnd ? joined(future, block) : future);
      block = line == importsEnd ? List.of() : block;
    }
    addSection(importsEnd, block);
    if (guard != null) {
      extend(guard.body(), imports, helpers);
    }
  }

  private void extend(List<Stmt> block, List<String> imports, List<String> helpers) {
    String indent = StatementLines.indentOf(source, block.get(0));
    List<String> separate = new ArrayList<>();
    for (String line : imports) {
      if (!line.isEmpty() && !joinsImport(block, line)) {
        separate.add(line);
      }
    }
    edits.insertAbove(importLine(block), indented(indent, separate));
    if (!helpers.isEmpty()) {
      edits.insertAbove(
          StatementLines.lineAfter(source, block, block.size() - 1),
          indented(indent, Stream.concat(Stream.of(""), helpers.stream()).toList()));
    }
  }

  /** Adds the names of a one-line import to one from the same module, if the block has any. */
  private boolean joinsImport(List<Stmt> block, String line) {
    String[] halves = line.split("(?<= import )", 2);
    for (Stmt statement : block) {
      String text = file.text(statement.span());
      if (halves.length == 2
          && text.startsWith(halves[0])
          && !(text + line).contains("(")
          && !text.endsWith("*")) {
        edits.insert(statement.span().end(), ", " + halves[1]);
        return true;
      }
    }
    return false;
  }

  private List<String> newBlock(List<String> imports, List<String> helpers) {
    List<String> content = indented(INDENT, joined(imports, helpers));
    Optional<String> known = knownFlag();
    if (known.isPresent()) {
      return under(List.of("if " + known.get() + ":"), content, List.of());
    } else if (!canImportTyping) {
      String flag = globals.all().contains(FLAG) ? SPARE_FLAG : FLAG;
      return under(List.of(flag + " = False", "if " + flag + ":"), content, List.of("del " + flag));
    }
    return globals.all().contains("typing")
        ? under(
            List.of("import typing as _typing", "", "if _typing." + FLAG + ":"), content, List.of())
        : under(List.of("import typing", "", "if typing." + FLAG + ":"), content, List.of());
  }

  /** The flag as the file's own imports already offer it. */
  private Optional<String> knownFlag() {
    for (Stmt statement : body) {
      for (Node part :
          statement.span().end() <= offset() ? statement.children() : List.<Node>of()) {
        if (part instanceof Alias alias && globals.binders(alias.boundName()).size() == 1) {
          if (statement instanceof Stmt.Import && alias.name().equals("typing")) {
            return Optional.of(alias.boundName() + "." + FLAG);
          } else if (statement instanceof Stmt.ImportFrom from
              && "typing".equals(from.module())
              && alias.boundName().equals(FLAG)) {
            return Optional.of(FLAG);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Adds lines with a blank one on either side, and two above a definition. */
  private void addSection(int line, List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    boolean spacedAbove = line == 1 || source.lineText(line - 1).isBlank();
    boolean spacedBelow = source.lineText(line).isBlank();
    boolean aboveDefinition =
        body.stream()
            .anyMatch(
                one ->
                    isDefinition(one)
                        && commentsAbove(StatementLines.firstLine(source, one)) == line);
    edits.insertAbove(
        line,
        under(
            spacedAbove ? List.of() : List.of(""),
            lines,
            Collections.nCopies(spacedBelow ? 0 : aboveDefinition ? 2 : 1, "")));
  }

  private int lineAfterImports() {
    return lineAfter(TypeCheckingBlock::isImport);
  }

  /** Below the last such statement above the first definition, else below the file's heading. */
  private int lineAfter(Predicate<Stmt> test) {
    int last = docstrings() - 1;
    for (int i = 0; i < body.size() && !isDefinition(body.get(i)); i++) {
      last = test.test(body.get(i)) ? i : last;
    }
    return last >= 0
        ? StatementLines.lineAfter(source, body, last)
        : commentsAbove(StatementLines.firstLine(source, body.get(0)));
  }

  private int docstrings() {
    return body.get(0) instanceof Stmt.ExprStmt first
            && first.value() instanceof Expr.Constant constant
            && constant.value() instanceof Literal.Str
        ? 1
        : 0;
  }

  private int importLine(List<Stmt> block) {
    int imports = (int) block.stream().takeWhile(TypeCheckingBlock::isImport).count();
    return imports > 0
        ? StatementLines.lineAfter(source, block, imports - 1)
        : StatementLines.firstLine(source, block.get(0));
  }

  /** The first of the comments that touch a line, unless they open the file, as a shebang does. */
  private int commentsAbove(int line) {
    int first = line;
    while (first > 1 && source.lineText(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    return first <= 2 ? line : first;
  }

  private static boolean dependsOnEvaluation(Node node) {
    return node instanceof Stmt.AnnAssign
        || (node instanceof ParameterNode parameter && parameter.annotation() != null)
        || (node instanceof Stmt.FunctionDef function && function.returns() != null)
        || (node instanceof Expr.Name name && COMPILERS.contains(name.id()));
  }

  private static boolean isFuture(Stmt statement) {
    return statement instanceof Stmt.ImportFrom from && "__future__".equals(from.module());
  }

  private static boolean isImport(Stmt statement) {
    return statement instanceof Stmt.Import || statement instanceof Stmt.ImportFrom;
  }

  private static boolean isDefinition(Stmt statement) {
    return statement instanceof Stmt.FunctionDef || statement instanceof Stmt.ClassDef;
  }

  private static List<String> indented(String indent, List<String> lines) {
    return lines.stream().map(line -> line.isEmpty() ? line : indent + line).toList();
  }

  private static List<String> joined(List<String> above, List<String> below) {
    return under(above, above.isEmpty() || below.isEmpty() ? List.of() : List.of(""), below);
  }

  private static List<String> under(List<String> top, List<String> middle, List<String> bottom) {
    return Stream.of(top, middle, bottom).flatMap(List::stream).toList();
  }
}
