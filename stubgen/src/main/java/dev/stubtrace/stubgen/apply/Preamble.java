package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Imports;
import dev.stubtrace.stubgen.stub.Wrapping;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What annotations need at the top of a file. Only the names of {@code typing} are really imported.
 * The rest stands in an {@code if TYPE_CHECKING:} block, so it can close no import cycle and needs
 * no package.
 */
final class Preamble {
  /** What a module may do with {@code typing} when it runs. */
  enum Typing {
    /** Import its names, and declare type variables and protocols. */
    RUNS,
    /** Import the module alone, since it must gain no other public name. */
    GUARDED,
    /** Nothing. */
    ABSENT
  }

  static final String FLAG = "TYPE_CHECKING";
  static final String SPARE_FLAG = "MYPY";

  static final String INDENT = "    ";
  private static final String POSTPONING_ALIAS = "_annotations";

  /** These compile other code under the future imports of the module that calls them. */
  private static final Set<String> COMPILERS = Set.of("compile", "exec");

  private final ParsedFile file;
  private final SourceFile source;
  private final List<Stmt> body;
  private final BoundNames globals;
  private final PythonVersion version;
  private final Typing typing;
  private final Edits edits;
  private final Stmt.@Nullable If guard;
  private boolean addsFuture;

  Preamble(
      ModuleScope module, BoundNames globals, PythonVersion version, Typing typing, Edits edits) {
    this.file = module.parsed();
    this.version = version;
    this.source = file.source();
    this.body = file.body();
    this.globals = globals;
    this.typing = typing;
    this.edits = edits;
    this.guard =
        body.stream()
            .filter(Preamble::isGuard)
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
        && Set.of(FLAG, "_" + FLAG, SPARE_FLAG).contains(name.id());
  }

  static boolean postpones(Stmt statement) {
    return isFuture(statement)
        && statement.children().stream()
            .anyMatch(one -> one instanceof Alias alias && alias.name().equals("annotations"));
  }

  static boolean isTypingModule(String module) {
    return module.equals("typing") || module.equals("collections.abc");
  }

  boolean runsTyping() {
    return typing == Typing.RUNS;
  }

  /** What is imported above this offset is there for all that is added. */
  int offset() {
    return source.lineStart(
        guard == null
            ? lineAfterImports()
            : Math.min(lineAfterImports(), importLine(guard.body())));
  }

  boolean isPostponed() {
    return body.stream().anyMatch(Preamble::postpones);
  }

  /** Plans the future import, unless it would turn annotations that exist into strings. */
  boolean tryToPostpone() {
    int offset = source.lineStart(lineAfter(Preamble::isFuture));
    boolean wouldLead =
        body.stream()
            .skip(docstrings())
            .allMatch(one -> isFuture(one) || one.span().start() >= offset);
    addsFuture = wouldLead && version.isAtLeast(3, 7) && !globals.all().contains(POSTPONING_ALIAS);
    file.walk(node -> addsFuture &= !dependsOnEvaluation(node));
    return addsFuture;
  }

  /**
   * The helpers that run stand below the guarded imports, and those that are guarded below them,
   * since they may use their type variables.
   */
  void write(Imports imports, List<String> running, List<String> guarded, int lineLength) {
    Predicate<String> runs = module -> runsTyping() && isTypingModule(module);
    List<String> hiddenImports =
        imports.statements(runs.negate(), new Wrapping(lineLength - INDENT.length()));
    List<String> beside = running.isEmpty() ? guarded : List.of();
    List<String> below = running.isEmpty() ? List.of() : guarded;
    boolean needsBlock = guard == null && !(hiddenImports.isEmpty() && beside.isEmpty());
    Optional<String> flag =
        knownFlag()
            .or(
                () ->
                    runsTyping() && (needsBlock || !below.isEmpty())
                        ? Optional.of(imports.spell(QualifiedName.typing(FLAG), Set.of()))
                        : Optional.empty());
    List<String> section = needsBlock ? newBlock(flag, joined(hiddenImports, beside)) : List.of();
    section = apart(apart(section, running), below.isEmpty() ? List.of() : newBlock(flag, below));

    int importsEnd = lineAfterImports();
    // The alias keeps the name "annotations" out of the module's public ones.
    List<String> future =
        !addsFuture
            ? List.of()
            : List.of(
                "from __future__ import annotations"
                    + (runsTyping() && !globals.all().contains("annotations")
                        ? ""
                        : " as " + POSTPONING_ALIAS));
    List<String> typingImports = imports.statements(runs, new Wrapping(lineLength));
    if (body.stream()
        .takeWhile(one -> !isDefinition(one))
        .noneMatch(one -> isImport(one) && !isFuture(one))) {
      addSection(importsEnd, apart(joined(future, typingImports), section));
    } else {
      addSection(lineAfter(Preamble::isFuture), future);
      new LeadingImports(file, version, edits).add(typingImports, new Wrapping(lineLength));
      addSection(importsEnd, section);
    }
    if (guard != null) {
      extend(guard.body(), hiddenImports, beside);
    }
  }

  /** Two lines apart where a class ends or begins. */
  private static List<String> apart(List<String> above, List<String> below) {
    boolean meetsClass =
        !above.isEmpty()
            && !below.isEmpty()
            && (below.get(0).startsWith("class ") || endsInClass(above));
    return meetsClass ? under(above, List.of("", ""), below) : joined(above, below);
  }

  private static boolean endsInClass(List<String> lines) {
    return lines.stream()
        .filter(line -> line.matches("\\w.*"))
        .reduce((earlier, later) -> later)
        .filter(line -> line.startsWith("class "))
        .isPresent();
  }

  private void extend(List<Stmt> block, List<String> imports, List<String> helpers) {
    String indent = StatementLines.indentOf(source, block.get(0));
    List<String> separate = new ArrayList<>();
    for (String line : imports) {
      if (!line.isEmpty()
          && !new LeadingImports(file, version, edits).joins(block, line, Wrapping.STUBS)) {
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

  private List<String> newBlock(Optional<String> known, List<String> lines) {
    List<String> content = indented(INDENT, lines);
    if (known.isPresent()) {
      return under(List.of("if " + known.get() + ":"), content, List.of());
    } else if (typing == Typing.ABSENT) {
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
    int blankBelow =
        (int)
            IntStream.range(line, line + 2)
                .takeWhile(next -> next > source.lineCount() || source.lineText(next).isBlank())
                .count();
    boolean aboveDefinition =
        body.stream()
            .anyMatch(
                one ->
                    isDefinition(one)
                        && StatementLines.commentsAbove(
                                source, StatementLines.firstLine(source, one))
                            == line);
    edits.insertAbove(
        line,
        under(
            Collections.nCopies(spacedAbove ? 0 : lines.get(0).startsWith("class ") ? 2 : 1, ""),
            lines,
            Collections.nCopies(
                Math.max(0, ((aboveDefinition || endsInClass(lines)) ? 2 : 1) - blankBelow), "")));
  }

  private int lineAfterImports() {
    return lineAfter(Preamble::isImport);
  }

  /** Below the last such statement above the first definition, else below the file's heading. */
  private int lineAfter(Predicate<Stmt> test) {
    int last = docstrings() - 1;
    for (int i = 0; i < body.size() && !isDefinition(body.get(i)); i++) {
      last = test.test(body.get(i)) ? i : last;
    }
    return last >= 0
        ? StatementLines.lineAfter(source, body, last)
        : StatementLines.commentsAbove(source, StatementLines.firstLine(source, body.get(0)));
  }

  private int docstrings() {
    return StatementLines.startsWithDocstring(body) ? 1 : 0;
  }

  private int importLine(List<Stmt> block) {
    int imports = (int) block.stream().takeWhile(Preamble::isImport).count();
    return imports > 0
        ? StatementLines.lineAfter(source, block, imports - 1)
        : StatementLines.firstLine(source, block.get(0));
  }

  private static boolean dependsOnEvaluation(Node node) {
    return node instanceof Stmt.AnnAssign
        || (node instanceof ParameterNode parameter && parameter.annotation() != null)
        || (node instanceof Stmt.FunctionDef function && function.returns() != null)
        || (node instanceof Expr.Name name && COMPILERS.contains(name.id()));
  }

  static boolean isFuture(Stmt statement) {
    return statement instanceof Stmt.ImportFrom from && "__future__".equals(from.module());
  }

  static boolean isImport(Stmt statement) {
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
