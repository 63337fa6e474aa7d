package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.finding.Findings;
import dev.stubtrace.inferrer.finding.FunctionFinding;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.TypeComments;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.stubgen.apply.readers.DefiningStatements;
import dev.stubtrace.stubgen.apply.readers.ReadDefinitions;
import dev.stubtrace.stubgen.spelling.TypeScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Walks one module for what can be annotated, and for what must not be. */
final class GapSearch {
  private final Program program;
  private final Findings findings;
  private final ReadDefinitions read;
  private final ModuleScope module;
  private final SourceTypes types;
  private final GapTriage gaps;
  private final VariableGaps variables;

  GapSearch(
      Program program,
      Findings findings,
      ReadDefinitions read,
      ModuleScope module,
      SourceTypes types,
      GapTriage gaps) {
    this.program = program;
    this.findings = findings;
    this.read = read;
    this.module = module;
    this.types = types;
    this.gaps = gaps;
    this.variables = new VariableGaps(program, findings, read, types, gaps);
  }

  void run() {
    SourceScope top =
        new SourceScope(
            module.name(), program.site(module), TypeScope.MODULE, Set.of(), null, List.of(), null);
    variables.search(module, top);
    visit(module.parsed().body(), top);
  }

  private void visit(List<? extends Node> nodes, SourceScope place) {
    for (Node node : nodes) {
      if (node instanceof Stmt.FunctionDef function) {
        function(function, place);
      } else if (node instanceof Stmt.ClassDef type) {
        DefiningStatements.bodyOf(place.site().scope(), type)
            .ifPresent(body -> classDef(body, place));
      } else if (!(node instanceof Expr)) {
        visit(node.children(), place);
      }
    }
  }

  private void classDef(ClassScope body, SourceScope outer) {
    Stmt.ClassDef node = body.node();
    ClassInfo info = program.declarations().classInfo(body);
    QualifiedName self = info.derivesFrom(QualifiedName.builtin("type")) ? null : body.name();
    List<Type.Variable> unwritten = types.unwrittenParameters(body.name());
    if (!unwritten.isEmpty()) {
      gaps.skip(
          node,
          body.name(),
          "its type parameters need a Generic base, which would change the class; add one, and apply again");
    }
    SourceScope inside =
        new SourceScope(
            body.name(),
            program.site(body),
            types.knowing(TypeScope.MODULE, info.parameters(), self),
            outer.locals(),
            BoundNames.of(node.body()).all(),
            unwritten,
            read.signatureOf(node).orElse(null));
    variables.search(body, inside);
    visit(node.body(), inside);
  }

  private void function(Stmt.FunctionDef node, SourceScope place) {
    QualifiedName name = place.name().member(node.name());
    FunctionInfo info = program.declarations().function(place.site(), node);
    boolean isStatic = info.is(Decorator.STATIC_METHOD);
    TypeScope scope =
        types.knowing(place.types(), info.parameters(), isStatic ? null : place.types().self());
    Optional<FunctionFinding> finding = findings.function(node);
    if (finding.isPresent() && !hasTypeComment(node) && gaps.isWanted(name)) {
      boolean hasReceiver =
          place.isClass()
              && (!isStatic || node.name().equals("__new__"))
              && !node.parameters().isEmpty()
              && node.parameters().get(0).kind() != ParameterNode.Kind.VAR_POSITIONAL;
      Header header = header(node, finding.get().single(), hasReceiver, place, scope);
      TypeScope bound = types.binding(scope, name, header);
      if (offer(node, hasReceiver, types.spell(header, bound), place)) {
        scope = bound;
      }
    }
    visit(
        node.body(),
        new SourceScope(
            name.member(ChosenDefinitions.LOCALS),
            info.parameters().site(),
            scope,
            place.localsOf(node),
            null,
            place.unwritten(),
            null));
  }

  /** Returns whether the function gets annotations. */
  private boolean offer(
      Stmt.FunctionDef node, boolean hasReceiver, Header spelled, SourceScope place) {
    Map<String, Term> parameters = new LinkedHashMap<>();
    for (Header.Slot slot : spelled.parameters()) {
      Term term = types.known(slot.annotation());
      if (term != null) {
        parameters.put(slot.name(), term);
      }
    }
    Optional<String> hazard =
        read.signatureOf(node)
            .or(() -> Optional.ofNullable(place.hazard()))
            .or(() -> place.isClass() ? read.methodNamed(node.name()) : Optional.empty());
    return gaps.offer(
        new Gap.InSignature(
            place.name().member(node.name()),
            node,
            hasReceiver,
            parameters,
            types.known(spelled.result()),
            place.hidden()),
        hazard);
  }

  /** The inferred signature, with nothing known of the slots that are to be left alone. */
  private Header header(
      Stmt.FunctionDef node,
      InferredSignature inferred,
      boolean hasReceiver,
      SourceScope place,
      TypeScope scope) {
    // Type variables that the module declares do not mix with those in brackets.
    Predicate<Type> fits =
        type ->
            place.canState(type)
                && (node.typeParams().isEmpty()
                    || scope.variables().keySet().containsAll(type.variables()));
    BiFunction<Inferred, Boolean, Annotation> annotation =
        (slot, isBare) ->
            isBare && fits.test(slot.type()) ? types.annotation(slot) : Annotation.UNKNOWN;
    List<Header.Slot> slots = new ArrayList<>();
    for (int i = hasReceiver ? 1 : 0; i < node.parameters().size(); i++) {
      ParameterNode parameter = node.parameters().get(i);
      slots.add(
          new Header.Slot(
              parameter.name(),
              parameter.kind(),
              annotation.apply(inferred.parameter(i), parameter.annotation() == null),
              null));
    }
    return new Header(slots, annotation.apply(inferred.result(), node.returns() == null));
  }

  private boolean hasTypeComment(Stmt.FunctionDef node) {
    TypeComments comments = module.parsed().typeComments();
    return comments.ofSignature(node).isPresent()
        || node.parameters().stream().anyMatch(one -> comments.ofParameter(node, one).isPresent());
  }
}
