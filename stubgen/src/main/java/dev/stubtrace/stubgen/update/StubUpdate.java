package dev.stubtrace.stubgen.update;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Imports;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.stub.StubDeclarations;
import dev.stubtrace.stubgen.stub.StubWriter;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Adds to an existing stub what inference knows and the stub does not. */
public final class StubUpdate {
  private static final String UNUSED_IMPORT = "(?m)^from _typeshed import Incomplete\\R";

  private final ModuleInterface module;
  private final ModuleScope old;
  private final Block top;
  private final Edits edits;
  private final StubPreamble preamble;

  private StubUpdate(ModuleInterface module, ModuleScope old) {
    this.module = module;
    this.old = old;
    this.top = new Block(old.parsed().body());
    this.edits = new Edits(old.parsed().source());
    this.preamble = new StubPreamble(old, top);
  }

  /**
   * The text of the stub with its gaps filled.
   *
   * @param generated what the writer made of the module
   * @throws InputException if the existing stub does not parse
   */
  public static SourceFile merge(
      SourceFile existing, ModuleInterface module, Stub generated, StubWriter writer) {
    var file =
        new ModuleFile(
            module.name(),
            existing.path(),
            ModuleFile.Form.STUB,
            ModuleFile.Origin.PROJECT,
            existing);
    ModuleScope old = writer.program().names().load(file);
    if (old.failure().isPresent()) {
      throw old.failure().get();
    }
    SourceFile merged = new StubUpdate(module, old).merge(generated, writer);
    String withoutImport = merged.text().replaceFirst(UNUSED_IMPORT, "");
    boolean isUnused =
        !merged.text().equals(existing.text()) && !withoutImport.contains("Incomplete");
    return Parser.parse(isUnused ? merged.withText(withoutImport) : merged, Dialect.PYTHON_3)
        .source();
  }

  private SourceFile merge(Stub generated, StubWriter writer) {
    StubDeclarations.Result declared = declare(writer);
    GeneratedHelpers helpers = new GeneratedHelpers(module.name(), declared.helpers());
    Imports imports = writer.imports(module, declared.all(), top.names());
    preamble.offerTo(imports, writer.program());
    Set<String> needed = new HashSet<>();
    DefinitionPrinter printer =
        writer.printer(
            module,
            (name, hidden) -> {
              helpers
                  .named(name)
                  .map(Definition::name)
                  .filter(one -> !top.names().contains(one))
                  .ifPresent(needed::add);
              return imports.spell(name, hidden);
            });
    ClassParameters parameters = new ClassParameters(module.name(), top);
    List<Definition> own = new ArrayList<>();
    for (Definition definition : declared.own()) {
      if (!(definition instanceof Definition.Reexport reexport)) {
        own.add(TermRewriting.in(definition, parameters::withKnownArity));
      } else if (preamble.lacks(reexport)) {
        imports.reexport(reexport);
      }
    }
    List<String> added =
        new Merge(old.parsed(), edits, helpers, parameters, generated).into(top, own, printer);
    List<String> declarations = declarations(helpers, needed, printer);
    place(imports.statements(), declarations, added);
    return edits.apply();
  }

  /** Declares the module with helpers whose names the stub has no other use for. */
  private StubDeclarations.Result declare(StubWriter writer) {
    Set<String> reserved = new HashSet<>();
    StubDeclarations.Result declared;
    do {
      declared = writer.declare(module, reserved);
    } while (reserved.addAll(
        new GeneratedHelpers(module.name(), declared.helpers()).clashesWith(old.parsed(), top)));
    return declared;
  }

  /** Printing a helper can add to those that are needed. */
  private static List<String> declarations(
      GeneratedHelpers helpers, Set<String> needed, DefinitionPrinter printer) {
    List<Line> lines = List.of();
    for (int printed = 0; printed < needed.size(); ) {
      printed = needed.size();
      lines = printer.print(helpers.inOrder(needed));
    }
    return lines.stream().map(Line::text).toList();
  }

  private void place(List<String> imports, List<String> helpers, List<String> definitions) {
    SourceFile file = old.parsed().source();
    List<String> exports = preamble.missingExports(module.exports());
    List<String> head = new ArrayList<>(imports);
    preamble
        .endOfExports()
        .ifPresentOrElse(end -> edits.insertBelow(end, exports), () -> head.addAll(apart(exports)));
    head.addAll(apart(helpers));
    List<String> tail = new ArrayList<>();
    if (preamble.endOfImports().isPresent()) {
      edits.insertBelow(preamble.endOfImports().get(), head);
    } else if (old.parsed().body().isEmpty()) {
      tail.addAll(head);
    } else if (!head.isEmpty()) {
      edits.insert(
          startOfCode(),
          String.join(file.lineEnd(), head).stripLeading() + file.lineEnd().repeat(2));
    }
    tail.addAll(apart(definitions));
    edits.insertBelow(file.text().stripTrailing().length(), tail);
  }

  /** Below the comments that lead the file, but above those that touch its first statement. */
  private int startOfCode() {
    SourceFile file = old.parsed().source();
    int line = file.line(old.parsed().body().get(0).span().start());
    while (line > 1 && !file.lineText(line - 1).isBlank()) {
      line--;
    }
    while (line <= 2 && file.lineText(line).matches("#(!|.*coding[:=]).*")) {
      line++;
    }
    return file.lineStart(line);
  }

  private static List<String> apart(List<String> lines) {
    return lines.isEmpty() ? lines : Stream.concat(Stream.of(""), lines.stream()).toList();
  }
}
