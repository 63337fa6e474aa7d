package dev.stubtrace.checker.source;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Trace;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells whether a module or a class could have a name that it does not plainly declare. Python has
 * many ways to make one, so the answer errs towards yes.
 */
public final class PossibleNames {
  private static final Set<String> MAKE_GLOBALS =
      Set.of(
          "exec", "execfile", "globals", "locals", "vars", "modules", "global_enum", "_convert_");
  private static final Set<String> MAKE_ATTRIBUTES =
      Set.of("__dict__", "__setattr__", "exec", "locals", "setattr", "vars");
  private static final Set<String> PLAIN_METACLASSES = Set.of("builtins", "abc", "enum", "typing");

  private final Program sources;
  private final ModuleScope module;
  private final Trace trace;
  private final Set<String> boundGlobals;
  private final Set<String> storedAttributes = new HashSet<>();
  private final Set<String> deleted = new HashSet<>();

  public PossibleNames(Program sources, ModuleScope module, Trace trace) {
    this.sources = sources;
    this.module = module;
    this.trace = trace;
    // Unlike the binder, this also enters the branches for other versions and platforms.
    boundGlobals = BoundNames.of(module.parsed()).all();
    module.parsed().walk(this::note);
  }

  /** Whether the source deletes a name, so that it may be gone once the module is imported. */
  boolean isDeleted(String name) {
    return deleted.contains(name);
  }

  /**
   * Whether a metaclass may take a variable out of its class, as those of forms do with their
   * fields.
   */
  boolean mayBeConsumed(Symbol symbol) {
    return symbol.scope() instanceof ClassScope body
        && symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.method() == null
        && variable.value() instanceof Expr.Call
        && sources.declarations().classInfo(body).mayBeReshaped()
        && trace
            .interfaceOf(module.file().name())
            .held(body.name().qualname(), symbol.name().simpleName())
            .isEmpty();
  }

  public boolean mayHave(Scope scope, String name) {
    boolean seen =
        trace.variablesOf(module.file().name()).stream()
            .anyMatch(
                variable ->
                    variable.name().equals(name)
                        && variable.scope().equals(scope.name().qualname()));
    return seen
        || (scope instanceof ClassScope body ? classMayHave(body, name) : moduleMayHave(name));
  }

  private boolean moduleMayHave(String name) {
    return boundGlobals.contains(name)
        || module.isOpen()
        || sources.names().member(module, name).isPresent()
        || module.starImports().stream().anyMatch(this::isUnreadable)
        || module.parsed().body().stream().anyMatch(statement -> mentions(statement, MAKE_GLOBALS));
  }

  private boolean isUnreadable(String starred) {
    return sources
        .names()
        .imported(module, starred)
        .filter(
            found ->
                !found.isOpen()
                    && (found.symbol("__all__").isEmpty()
                        || sources.names().exports().all(found).isPresent()))
        .isEmpty();
  }

  private boolean classMayHave(ClassScope body, String name) {
    ClassInfo info = sources.declarations().classInfo(body);
    return storedAttributes.contains(name)
        || sources.member(info.selfType(), name).isPresent()
        || info.hasUnknownAncestor()
        || !(info.metaclass() instanceof Type.Instance metaclass
            && PLAIN_METACLASSES.contains(metaclass.name().module()))
        || body.symbol("__metaclass__").isPresent()
        || info.mro().stream()
            .flatMap(ancestor -> ancestor.body().stream())
            .filter(ancestor -> !ancestor.module().isStub())
            .anyMatch(ancestor -> bodyMayMake(ancestor, name))
        || isFilledFromOutside(body)
        || trace.attributesOf(module.file().name(), body.name().qualname()).stream()
            .anyMatch(seen -> seen.name().equals(name));
  }

  private boolean bodyMayMake(ClassScope body, String name) {
    Site outside = sources.site(body.parent());
    return BoundNames.of(body.node().body()).all().stream()
            .anyMatch(
                one ->
                    one.equals(name)
                        || (module.isPython2() && Python2Names.method(one).equals(name)))
        || mentions(body.node(), MAKE_ATTRIBUTES)
        || body.symbol("__slots__").filter(slots -> mayList(slots, name)).isPresent()
        || (!body.node().decorators().isEmpty() && name.startsWith("__"))
        || body.node().decorators().stream()
            .anyMatch(decorator -> Decorator.of(outside, decorator).isEmpty());
  }

  private static boolean mayList(Symbol slots, String name) {
    Expr value =
        slots.declaration() instanceof Declaration.OfVariable variable ? variable.value() : null;
    return Constants.items(value)
        .map(
            items ->
                items.stream().anyMatch(item -> Constants.text(item).orElse(name).equals(name)))
        .orElse(true);
  }

  /** As by {@code setattr(Colour, name, value)} or {@code add_operators(Colour)} further down. */
  private boolean isFilledFromOutside(ClassScope body) {
    return module.statements().stream()
        .anyMatch(
            statement ->
                statement instanceof Stmt.ExprStmt
                    && mentions(statement, Set.of(body.node().name())));
  }

  private void note(Node node) {
    if (node instanceof Expr.Attribute attribute && attribute.ctx() == Expr.Context.STORE) {
      storedAttributes.add(attribute.attr());
    } else if (node instanceof Expr.Name name && name.ctx() == Expr.Context.DEL) {
      deleted.add(name.id());
    }
  }

  private static boolean mentions(Node node, Set<String> words) {
    return node instanceof Stmt.Exec
        || (node instanceof Expr.Name name && words.contains(name.id()))
        || (node instanceof Expr.Attribute attribute && words.contains(attribute.attr()))
        || node.children().stream().anyMatch(child -> mentions(child, words));
  }
}
