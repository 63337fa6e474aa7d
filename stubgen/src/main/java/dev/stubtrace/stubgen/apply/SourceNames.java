package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import dev.stubtrace.stubgen.spelling.TypingHomes;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Imports;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Spells names as a source file binds them already, and imports the others for checkers alone. */
final class SourceNames implements DefinitionPrinter.Names {

  private static final Set<String> TYPING_MODULES = Set.of("typing", "typing_extensions");

  private final ModuleScope module;
  private final boolean runsTyping;
  private final BoundNames globals;
  private final PythonVersion version;
  private final Imports imports;
  private final Map<QualifiedName, String> imported = new HashMap<>();

  /** {@code guardOffset} is where the new imports and the helpers go. */
  SourceNames(
      Program program,
      ModuleScope module,
      BoundNames globals,
      Imports imports,
      PythonVersion version,
      int guardOffset,
      boolean runsTyping) {
    this.module = module;
    this.runsTyping = runsTyping;

    this.globals = globals;
    this.version = version;
    this.imports = imports;
    for (Symbol symbol : module.symbols()) {
      if (symbol.declaration() instanceof Declaration.OfImport existing
          && isDependable(symbol.name().qualname(), existing, guardOffset)) {
        Symbol target = program.names().follow(symbol);
        QualifiedName written =
            new QualifiedName(existing.module(), Objects.requireNonNullElse(existing.member(), ""));
        // Python 2's Queue resolves to queue, but need not have all of its names.
        QualifiedName meant =
            existing.member() == null ? written : new PublicNames(program).of(target);
        imported.putIfAbsent(TypingHomes.of(meant, version), symbol.name().qualname());
        imported.putIfAbsent(TypingHomes.of(written, version), symbol.name().qualname());
      }
    }
  }

  @Override
  public String spell(QualifiedName name, Set<String> hidden) {
    String[] path = name.qualname().split("\\.", 2);
    QualifiedName top = TypingHomes.of(new QualifiedName(name.module(), path[0]), version);
    String direct = imported.get(top);
    if (direct != null && !hidden.contains(direct)) {
      return direct + (path.length > 1 ? "." + path[1] : "");
    }
    String owner = imported.get(new QualifiedName(top.module(), ""));
    boolean qualifies =
        owner != null
            && !hidden.contains(owner)
            && (!TYPING_MODULES.contains(owner) || globals.all().contains(path[0]));
    return qualifies && !top.module().equals("builtins")
        ? owner + "." + name.qualname()
        : imports.spell(name, hidden);
  }

  String print(Term term, Set<String> hidden) {
    return new TermPrinter(name -> spell(name, hidden)).print(term);
  }

  /**
   * Helpers use the names of {@code typing} without quotes, so those must be bound above them, and
   * for good if they run.
   */
  private boolean isDependable(String name, Declaration.OfImport existing, int guardOffset) {
    boolean isTyping =
        TYPING_MODULES.contains(existing.module()) || Preamble.isTypingModule(existing.module());
    boolean isEarlyEnough =
        !isTyping
            || (existing.statement().span().end() <= guardOffset
                && (!runsTyping
                    || module.parsed().body().stream()
                        .anyMatch(one -> one.span().equals(existing.statement().span()))));
    return isEarlyEnough && globals.binders(name).size() == 1;
  }
}
