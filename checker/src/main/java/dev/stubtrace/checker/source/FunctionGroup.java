package dev.stubtrace.checker.source;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Unparser;
import java.util.ArrayList;
import java.util.List;

/**
 * Every {@code def} of one name in one scope: a function, its overloads, or a property's accessors.
 */
public record FunctionGroup(Symbol symbol, Site site, List<FunctionInfo> all) {
  public static FunctionGroup of(Program program, Symbol symbol) {
    List<FunctionInfo> all = new ArrayList<>();
    for (Declaration declaration : symbol.declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        all.add(program.declarations().function(symbol.scope(), function.node()));
      }
    }
    return new FunctionGroup(symbol, program.site(symbol.scope()), all);
  }

  public FunctionInfo last() {
    return all.get(all.size() - 1);
  }

  /** The signatures that callers see. */
  public List<FunctionInfo> signatures() {
    List<FunctionInfo> overloads = marked(Decorator.OVERLOAD);
    return overloads.isEmpty() ? List.of(last()) : overloads;
  }

  public List<FunctionInfo> marked(Decorator decorator) {
    return all.stream().filter(function -> function.is(decorator)).toList();
  }

  public boolean isProperty() {
    return last().isProperty() || last().is(Decorator.SETTER) || last().is(Decorator.DELETER);
  }

  /**
   * Whether two functions have the same decorators of unknown effect. If not, the stub may describe
   * what the decorators make of the function, which says nothing about the function itself.
   */
  public boolean isWrappedLike(FunctionGroup other) {
    return wrappers().equals(other.wrappers());
  }

  private List<String> wrappers() {
    return last().node().decorators().stream()
        .filter(decorator -> Decorator.of(site, decorator).isEmpty())
        .map(decorator -> decorator instanceof Expr.Call call ? call.func() : decorator)
        .map(
            head ->
                site.resolve(head)
                    .map(found -> found.name().toString())
                    .orElseGet(() -> Unparser.unparse(head)))
        .toList();
  }
}
