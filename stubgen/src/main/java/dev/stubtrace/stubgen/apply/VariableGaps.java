package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.VariableFinding;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.apply.readers.ReadDefinitions;
import java.util.List;
import java.util.Optional;

/** Finds the variables and attributes whose first value does not tell a checker their type. */
final class VariableGaps {
  private final Program program;
  private final Findings findings;
  private final ReadDefinitions read;
  private final SourceTypes types;
  private final GapTriage gaps;

  VariableGaps(
      Program program, Findings findings, ReadDefinitions read, SourceTypes types, GapTriage gaps) {
    this.program = program;
    this.findings = findings;
    this.read = read;
    this.types = types;
    this.gaps = gaps;
  }

  void search(Scope scope, SourceScope place) {
    for (Symbol symbol : scope.symbols()) {
      Optional<Inferred> inferred =
          findings
              .variable(symbol.name())
              .map(VariableFinding::inferred)
              .filter(one -> place.canState(one.type()));
      if (inferred.isPresent() && gaps.isWanted(symbol.name()) && isUndeclared(symbol)) {
        offer(symbol, firstAssignment(symbol), inferred.get(), place);
      }
    }
  }

  private void offer(
      Symbol symbol, Declaration.OfVariable first, Inferred inferred, SourceScope place) {
    if (!(first.statement() instanceof Stmt.Assign assign) || !isPlain(assign, symbol.scope())) {
      return;
    }
    Stmt.FunctionDef method = first.method();
    Optional<String> hazard =
        method == null && symbol.scope() instanceof ClassScope body
            ? read.attributesOf(body.node())
            : Optional.empty();
    Term type = types.known(types.spell(types.annotation(inferred), place.types()));
    boolean isTelling =
        inferred.type() instanceof Type.Union || !inferred.type().contains(Type::isDynamic);
    if (type != null
        && isTelling
        && (hazard.isPresent() || !shows(assign.value(), inferred.type()))) {
      gaps.offer(
          new Gap.InAssignment(
              symbol.name(),
              assign,
              type,
              method == null ? place.hidden() : place.localsOf(method)),
          hazard);
    }
  }

  /** Whether no annotation, other kind of definition or base class speaks for the name. */
  private boolean isUndeclared(Symbol symbol) {
    String name = symbol.name().simpleName();
    boolean isInherited =
        symbol.scope() instanceof ClassScope body
            && program.declarations().classInfo(body).mro().stream()
                .skip(1)
                .anyMatch(base -> base.ownMember(name).isPresent());
    boolean isDeclaredGlobal =
        symbol.scope().statements().stream()
            .anyMatch(one -> one instanceof Stmt.Global global && global.names().contains(name));
    return !isInherited
        && !isDeclaredGlobal
        && !(name.startsWith("__") && name.endsWith("__"))
        && symbol.declarations().stream()
            .allMatch(
                one ->
                    one instanceof Declaration.OfVariable variable
                        && variable.annotation() == null);
  }

  /** The one in the class body, else the one in {@code __init__}, else the first. */
  private static Declaration.OfVariable firstAssignment(Symbol symbol) {
    List<Declaration.OfVariable> all =
        symbol.declarations().stream().map(Declaration.OfVariable.class::cast).toList();
    return all.stream()
        .filter(one -> one.method() == null || one.method().name().equals("__init__"))
        .findFirst()
        .orElse(all.get(0));
  }

  /** Whether it has one target, without parentheses or unpacking, and no type comment. */
  private static boolean isPlain(Stmt.Assign assign, Scope scope) {
    Expr target = assign.targets().get(0);
    return assign.targets().size() == 1
        && target.span().start() == assign.span().start()
        && (target instanceof Expr.Name || target instanceof Expr.Attribute)
        && scope.module().parsed().typeComments().ofAssignment(assign).isEmpty();
  }

  /**
   * Whether a checker can read the type off the value, as from {@code 0} but not from {@code []}.
   */
  private static boolean shows(Expr value, Type type) {
    if (value instanceof Expr.Constant) {
      return !(type instanceof Type.Union);
    } else if (value instanceof Expr.Call call) {
      return !(type instanceof Type.Instance made)
          || made.arguments().isEmpty()
          || !Unparser.unparse(call.func()).endsWith(made.name().simpleName());
    }
    boolean isDisplay =
        value instanceof Expr.ListDisplay
            || value instanceof Expr.Dict
            || value instanceof Expr.Tuple;
    return !isDisplay || !value.children().isEmpty();
  }
}
