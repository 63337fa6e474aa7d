package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import dev.stubtrace.stubgen.spelling.TypingHomes;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Imports;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Spells names as a source file binds them already, and imports the others for checkers alone. */
final class SourceNames implements DefinitionPrinter.Names {
  private static final Set<String> GENERIC_BUILTINS =
      Set.of("dict", "frozenset", "list", "set", "tuple", "type");
  private static final Set<String> PLAIN_BUILTINS =
      Set.of(
          "BaseException",
          "Exception",
          "bool",
          "bytearray",
          "bytes",
          "complex",
          "float",
          "int",
          "memoryview",
          "object",
          "range",
          "slice",
          "str");
  private static final Set<String> TYPING_MODULES = Set.of("typing", "typing_extensions");

  private final ModuleScope module;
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
      int guardOffset) {
    this.module = module;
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

  List<String> importLines() {
    return imports.statements();
  }

  /** Whether Python is sure to evaluate a term, with no effect, when it reaches an offset. */
  boolean canEvaluate(Term term, Set<String> hidden, int offset) {
    if (term instanceof Term.Reference reference) {
      return isBuiltin(term, hidden) || isBoundBefore(spell(reference.name(), hidden), offset);
    }
    return isBuiltin(term, hidden, part -> canEvaluate(part, hidden, offset));
  }

  private boolean isBuiltin(Term term, Set<String> hidden) {
    return isBuiltin(term, hidden, part -> isBuiltin(part, hidden));
  }

  /** Only builtins are sure to take a subscript or a bar at run time. */
  private boolean isBuiltin(Term term, Set<String> hidden, Predicate<Term> isArgument) {
    if (term instanceof Term.Reference reference) {
      String name = spell(reference.name(), hidden);
      return reference.name().isBuiltin(name)
          && (PLAIN_BUILTINS.contains(name) || GENERIC_BUILTINS.contains(name));
    } else if (term instanceof Term.Subscript subscript) {
      return version.isAtLeast(3, 9)
          && GENERIC_BUILTINS.contains(print(subscript.target(), hidden))
          && isBuiltin(subscript.target(), hidden)
          && subscript.arguments().stream().allMatch(isArgument);
    } else if (term instanceof Term.Union union) {
      return version.isAtLeast(3, 10)
          && union.members().stream().allMatch(member -> isBuiltin(member, hidden));
    }
    return term instanceof Term.Constant;
  }

  /** In a class, Python would mangle a name that starts with two underscores. */
  private boolean isBoundBefore(String name, int offset) {
    List<Node> binders = globals.binders(name);
    return binders.size() == 1
        && !name.startsWith("__")
        && binders.get(0).span().end() <= offset
        && module.parsed().body().stream()
            .anyMatch(statement -> statement.span().equals(binders.get(0).span()));
  }

  /** Helpers use the names of {@code typing} without quotes, so those must be bound above them. */
  private boolean isDependable(String name, Declaration.OfImport existing, int guardOffset) {
    boolean isEarlyEnough =
        !TYPING_MODULES.contains(existing.module())
            || existing.statement().span().end() <= guardOffset;
    return isEarlyEnough && globals.binders(name).size() == 1;
  }
}
