package dev.stubtrace.stubgen.update;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks an existing stub beside the generated definitions, and notes the edits that it needs. */
final class Merge {
  private final ParsedFile stub;
  private final Edits edits;
  private final GeneratedHelpers helpers;
  private final ClassParameters parameters;
  private final Stub generated;

  Merge(
      ParsedFile stub,
      Edits edits,
      GeneratedHelpers helpers,
      ClassParameters parameters,
      Stub generated) {
    this.stub = stub;
    this.edits = edits;
    this.helpers = helpers;
    this.parameters = parameters;
    this.generated = generated;
  }

  /** Fills the gaps of what a block has, and returns the lines of what it lacks. */
  List<String> into(Block block, List<Definition> definitions, DefinitionPrinter printer) {
    GapFiller gaps = new GapFiller(stub, edits, printer, helpers::isTypeVariable);
    Map<String, List<Definition>> byName = new LinkedHashMap<>();
    definitions.forEach(
        one -> byName.computeIfAbsent(one.name(), unused -> new ArrayList<>()).add(one));
    byName.forEach(
        (name, group) -> {
          for (Stmt old : block.binding(name)) {
            if (old instanceof Stmt.FunctionDef function) {
              List<Definition.Function> alike = withRoleOf(function, group);
              if (!alike.isEmpty()) {
                gaps.fill(function, alike, block.binding(name).size() == 1);
              }
            } else if (old instanceof Stmt.AnnAssign assign
                && group.get(0) instanceof Definition.Variable variable) {
              gaps.fill(assign, variable);
            } else if (old instanceof Stmt.ClassDef type
                && group.get(0) instanceof Definition.ClassDef inferred) {
              intoClass(type, inferred, printer);
            }
          }
        });
    return withIgnores(
        printer.print(
            definitions.stream().filter(one -> !block.names().contains(one.name())).toList()));
  }

  private void intoClass(Stmt.ClassDef old, Definition.ClassDef type, DefinitionPrinter outer) {
    Block block = new Block(old.body());
    Stmt first = old.body().get(0);
    String lead = before(first);
    boolean isInline = !lead.isBlank();
    String indent = isInline ? before(old) + "    " : lead;
    Set<String> members = new HashSet<>(block.names());
    type.members().forEach(member -> members.add(member.name()));
    UnaryOperator<Term> renaming = parameters.renaming(type, old);
    List<Definition> renamed =
        type.members().stream().map(member -> TermRewriting.in(member, renaming)).toList();
    List<String> missing = into(block, renamed, outer.inside(type.name(), indent, members));
    if (missing.isEmpty()) {
      return;
    }
    if (isInline) {
      int colon = first.span().start() - (lead.length() - lead.stripTrailing().length());
      boolean isPlaceholder =
          old.body().size() == 1
              && block.names().isEmpty()
              && !stub.text(first.span()).contains("\"");
      edits.replace(
          new Span(colon, isPlaceholder ? first.span().end() : first.span().start()),
          isPlaceholder ? "" : stub.source().lineEnd() + indent);
    }
    edits.insertBelow(old.span().end(), missing);
  }

  /** The text before a statement on its line; that before its decorators is the same. */
  private String before(Stmt statement) {
    SourceFile file = stub.source();
    int start = statement.span().start();
    return file.text().substring(file.lineStart(file.line(start)), start);
  }

  /** The getter, the setter or the deleter, or else all overloads. */
  private List<Definition.Function> withRoleOf(Stmt.FunctionDef old, List<Definition> group) {
    List<String> role =
        old.decorators().stream()
            .map(one -> stub.text(one.span()))
            .filter(text -> text.startsWith(old.name() + "."))
            .toList();
    return group.stream()
        .filter(Definition.Function.class::isInstance)
        .map(Definition.Function.class::cast)
        .filter(one -> one.decorators().stream().flatMap(Merge::accessor).toList().equals(role))
        .toList();
  }

  private static Stream<String> accessor(Term decorator) {
    return decorator instanceof Term.Local local && local.name().contains(".")
        ? Stream.of(local.name())
        : Stream.empty();
  }

  /** A new definition needs the {@code type: ignore} that it has in the generated stub. */
  private List<String> withIgnores(List<Line> lines) {
    Map<QualifiedName, Iterator<String>> comments = new HashMap<>();
    List<String> texts = new ArrayList<>();
    for (Line line : lines) {
      Iterator<String> own =
          line.owner() == null
              ? Collections.emptyIterator()
              : comments.computeIfAbsent(
                  line.owner(), owner -> generated.ignoresOf(owner).iterator());
      texts.add(line.text() + (own.hasNext() ? own.next() : ""));
    }
    return texts;
  }
}
