package dev.stubtrace.stubgen.stub;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.semantic.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes stubs for one version of Python. */
public final class StubWriter {
  private final Program program;
  private final PythonVersion version;
  private final boolean docstrings;

  public StubWriter(Program program, PythonVersion version, boolean docstrings) {
    this.program = program;
    this.version = version;
    this.docstrings = docstrings;
  }

  /** Takes a module that {@link Visibility} has trimmed. */
  public Stub write(ModuleInterface module) {
    List<Definition> all = declare(module, Set.of()).all();
    Imports imports = imports(module, all, Set.of());
    List<Definition> body = new ArrayList<>();
    for (Definition definition : all) {
      if (definition instanceof Definition.Reexport reexport) {
        imports.reexport(reexport);
      } else {
        body.add(definition);
      }
    }
    List<Line> definitions = printer(module, imports).print(body);
    List<Line> lines = new ArrayList<>();
    for (List<Line> section :
        List.of(
            plain(docstrings ? Docstrings.of(module.source().body(), "") : List.of()),
            plain(imports.statements()),
            plain(exports(module.exports(), "=")),
            definitions)) {
      if (!lines.isEmpty() && !section.isEmpty()) {
        lines.add(Line.BLANK);
      }
      lines.addAll(section);
    }
    return new Stub(lines);
  }

  public Program program() {
    return program;
  }

  /** No helper gets one of the reserved names. */
  public StubDeclarations.Result declare(ModuleInterface module, Set<String> reserved) {
    return StubDeclarations.of(module, reserved, program, version);
  }

  /** The imports of a stub that holds these declarations and binds some further names. */
  public Imports imports(ModuleInterface module, List<Definition> declared, Set<String> further) {
    Set<String> taken = new HashSet<>(further);
    taken.addAll(module.starNames());
    declared.forEach(definition -> taken.add(definition.name()));
    module
        .withDefinitions(declared)
        .walk(
            (name, one) -> one.typeParameters().forEach(parameter -> taken.add(parameter.name())));
    return new Imports(module, taken, this::isBuiltin, version);
  }

  public DefinitionPrinter printer(ModuleInterface module, DefinitionPrinter.Names names) {
    return new DefinitionPrinter(module.name(), names, docstrings, Wrapping.STUBS);
  }

  /** The statement that sets or extends {@code __all__}. */
  public static List<String> exports(@Nullable List<String> names, String operator) {
    if (names == null) {
      return List.of();
    } else if (names.isEmpty()) {
      return List.of("__all__: list[str] = []");
    }
    List<String> quoted = names.stream().map(name -> '"' + name + '"').toList();
    String opening = "__all__ " + operator + " [";
    String whole = opening + String.join(", ", quoted) + "]";
    return Wrapping.STUBS.fits(whole) ? List.of(whole) : Wrapping.oneEach("", opening, quoted, "]");
  }

  private boolean isBuiltin(String name) {
    return program
        .names()
        .standardModule("builtins")
        .flatMap(builtins -> builtins.symbol(name))
        .filter(symbol -> !symbol.isImport())
        .isPresent();
  }

  private static List<Line> plain(List<String> texts) {
    return texts.stream().map(text -> new Line(text, null)).toList();
  }
}
