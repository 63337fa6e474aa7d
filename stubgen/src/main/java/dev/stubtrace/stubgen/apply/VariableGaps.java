package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.apply.readers.ReadDefinitions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the variables and attributes whose first value does not tell a checker their type. */
final class VariableGaps {
  private final Program program;
  private final SourceAnnotations annotations;
  private final ReadDefinitions read;
  private final SourceTypes types;
  private final GapTriage gaps;

  VariableGaps(
      Program program,
      SourceAnnotations annotations,
      ReadDefinitions read,
      SourceTypes types,
      GapTriage gaps) {
    this.program = program;
    this.annotations = annotations;
    this.read = read;
    this.types = types;
    this.gaps = gaps;
  }

  void search(Scope scope, SourceScope place) {
    for (Symbol symbol : scope.symbols()) {
      if (symbol.declaration() instanceof Declaration.OfVariable variable) {
        gaps.noteLeftOut(variable.statement(), symbol.name());
      }
      Optional<Inferred> inferred =
          annotations.variable(symbol.name()).filter(one -> place.canState(one.type()));

      if (inferred.isPresent() && gaps.isWanted(symbol.name()) && isUndeclared(symbol)) {
        offer(symbol, firstAssignment(symbol), inferred.get(), place);
      }
    }
  }

  /**
   * Declares the attributes that the class has by its stub, but that nothing in it or in its bases
   * assigns.
   */
  void declareAssignedElsewhere(
      ClassInfo info, Stmt.ClassDef node, Definition described, SourceScope place) {
    for (Definition member :
        described instanceof Definition.ClassDef type ? type.members() : List.<Definition>of()) {
      QualifiedName name = info.name().member(member.name());
      if (member instanceof Definition.Variable
          && info.lookUp(member.name()).isEmpty()
          && !member.name().startsWith("__")
          && gaps.isWanted(name)
          && (annotations.isRebound(name) || isSpelled(member.name(), place))
          && !info.hasUnknownAncestor()) {
        annotations
            .variable(name)
            .flatMap(inferred -> termOf(inferred, place))
            .ifPresent(
                type ->
                    gaps.offer(
                        new Gap.InClassBody(name, node, type, place.hidden()),
                        read.attributesOf(node)));
      }
    }
  }

  /**
   * Only in a function that gets its signature now, since a checker passes over the body of a bare
   * one.
   */
  void searchLocals(QualifiedName function, Stmt.FunctionDef node, SourceScope inside) {
    for (SourceAnnotations.Local local :
        gaps.isWanted(function) && gaps.isFilling(node)
            ? annotations.localsOf(node)
            : List.<SourceAnnotations.Local>of()) {
      if (isPlain(local.first(), inside.site().scope())) {
        termOf(new Inferred(local.type(), Basis.SOURCE, List.of()), inside)
            .flatMap(term -> types.withinLine(term, lineOf(local.first(), inside)))
            .filter(type -> !type.references().contains(QualifiedName.typing("Any")))
            .ifPresent(
                type ->
                    gaps.offer(
                        new Gap.InAssignment(
                            inside.name().member(local.name()),
                            local.first(),
                            type,
                            inside.hidden()),
                        Optional.empty()));
      }
    }
  }

  /** A name that only {@code setattr} made from a run's data is no part of the library. */
  private static boolean isSpelled(String name, SourceScope place) {
    return Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
        .matcher(place.site().scope().module().parsed().source().text())
        .find();
  }

  private static String lineOf(Stmt statement, SourceScope place) {
    SourceFile source = place.site().scope().module().parsed().source();
    return source.lineText(source.line(statement.span().start()));
  }

  private Optional<Term> termOf(Inferred inferred, SourceScope place) {
    return Optional.of(inferred)
        .filter(one -> place.canState(one.type()))
        .map(one -> types.known(types.spell(types.annotation(one), place.types())));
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
    Term type =
        termOf(inferred, place)
            .flatMap(term -> types.withinLine(term, lineOf(assign, place)))
            .orElse(null);
    boolean isTelling =
        inferred.type() instanceof Type.Union || !inferred.type().contains(Type::isDynamic);
    if (type != null && isTelling && !shows(assign.value(), inferred.type())) {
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
    boolean isMember =
        symbol.scope() instanceof ClassScope body
            && program.declarations().classInfo(body).isEnum()
            && !symbol.isInstanceOnly();
    return !isInherited
        && !isMember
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
          || !Unparser.unparse(call.func()).endsWith(made.name().simpleName())
          || (!call.args().isEmpty() && made.name().module().equals("builtins"));
    }
    boolean isDisplay =
        value instanceof Expr.ListDisplay
            || value instanceof Expr.Dict
            || value instanceof Expr.Tuple;
    return !isDisplay || !value.children().isEmpty();
  }
}
