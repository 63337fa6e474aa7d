package dev.stubtrace.stubgen.update;

import static java.util.Objects.requireNonNullElse;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Imports;
import dev.stubtrace.stubgen.stub.StubWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The imports and the {@code __all__} of an existing stub. */
final class StubPreamble {
  private final ModuleScope stub;
  private final Block top;

  StubPreamble(ModuleScope stub, Block top) {
    this.stub = stub;
    this.top = top;
  }

  /** Lets new annotations use what is imported already, under any of its names. */
  void offerTo(Imports imports, Program program) {
    for (Symbol symbol : stub.symbols()) {
      if (symbol.declaration() instanceof Declaration.OfImport from) {
        String name = symbol.name().qualname();
        String home = from.module().equals("typing_extensions") ? "typing" : from.module();
        imports.assume(new QualifiedName(home, requireNonNullElse(from.member(), "")), name);
        imports.assume(new PublicNames(program).of(program.names().follow(symbol)), name);
      }
    }
  }

  boolean lacks(Definition.Reexport reexport) {
    return reexport.isStar()
        ? !stub.starImports().contains(reexport.target().module())
        : !top.names().contains(reexport.name());
  }

  /** The statement that gives {@code __all__} the names that it lacks, if any. */
  List<String> missingExports(@Nullable List<String> exports) {
    List<Stmt> listings = top.binding("__all__");
    if (exports == null || listings.isEmpty()) {
      return StubWriter.exports(exports, "=");
    }
    List<String> missing = new ArrayList<>(exports);
    for (Stmt listing : listings) {
      listing.walk(
          node ->
              Constants.text(node instanceof Expr item ? item : null).ifPresent(missing::remove));
    }
    return missing.isEmpty() ? List.of() : StubWriter.exports(missing, "+=");
  }

  /** Where the statements that lead the file end: its docstring and its imports. */
  Optional<Integer> endOfImports() {
    return stub.parsed().body().stream()
        .takeWhile(
            one ->
                one instanceof Stmt.Import
                    || one instanceof Stmt.ImportFrom
                    || one instanceof Stmt.ExprStmt)
        .map(statement -> statement.span().end())
        .reduce((earlier, later) -> later);
  }

  /** Where the last statement of the top level ends that is, or holds, a listing of exports. */
  Optional<Integer> endOfExports() {
    return stub.parsed().body().stream()
        .filter(
            outer ->
                top.binding("__all__").stream()
                    .anyMatch(listing -> outer.span().contains(listing.span())))
        .map(statement -> statement.span().end())
        .reduce((earlier, later) -> later);
  }
}
