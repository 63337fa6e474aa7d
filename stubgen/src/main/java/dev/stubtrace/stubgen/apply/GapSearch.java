package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Walks one module for what can be annotated, and for what must not be. */
final class GapSearch {
  private final Program program;
  private final SourceAnnotations annotations;
  private final ReadDefinitions read;
  private final ModuleInterface described;
  private final ModuleScope module;
  private final boolean runsTyping;
  private final SourceTypes types;
  private final GapTriage gaps;
  private final VariableGaps variables;

  GapSearch(
      Program program,
      SourceAnnotations annotations,
      ReadDefinitions read,
      ModuleInterface described,
      SourceTypes types,
      GapTriage gaps,
      boolean runsTyping) {
    this.described = described;
    this.runsTyping = runsTyping;
    this.program = program;
    this.annotations = annotations;
    this.read = read;
    this.module = program.module(described.name()).orElseThrow();
    this.types = types;
    this.gaps = gaps;
    this.variables = new VariableGaps(program, annotations, read, types, gaps);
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
            .ifPresentOrElse(body -> classDef(body, place), () -> localClass(type, place));
      } else if (!(node instanceof Expr)) {
        visit(node.children(), place);
      }
    }
  }

  private void classDef(ClassScope body, SourceScope outer) {
    Stmt.ClassDef node = body.node();
    QualifiedName name = body.name();
    ClassInfo info = program.declarations().classInfo(body);
    TypeScope scope =
        types.knowing(
            TypeScope.MODULE,
            info.parameters(),
            info.derivesFrom(QualifiedName.builtin("type")) ? null : name);
    if (types.generics().isAddedTo(name)) {
      scope = types.bindingClass(scope, name);
      gaps.offer(
          new Gap.InBases(name, node, scope.listingOwn("Generic"), outer.hidden()),
          Optional.empty());
    }
    boolean staysPlain = types.generics().staysPlain(name);
    if (staysPlain && !gaps.isWithdrawn(name, AnnotatedPlace.GENERIC_BASE)) {
      gaps.skip(
          node,
          name,
          "its type parameters need a Generic base, which could change the class; add one, and apply again",
          "");
    }
    SourceScope inside =
        new SourceScope(
            name,
            program.site(body),
            scope,
            outer.locals(),
            BoundNames.of(node.body()).all(),
            staysPlain ? types.generics().parametersOf(name) : List.of(),
            read.signatureOf(node).orElse(null));
    variables.search(body, inside);
    described
        .find(name)
        .forEach(type -> variables.declareAssignedElsewhere(info, node, type, inside));
    visit(node.body(), inside);
  }

  /**
   * A class inside a function has no scope of its own in the program. One in a branch that the
   * target never takes has no findings either.
   */
  private void localClass(Stmt.ClassDef node, SourceScope outer) {
    visit(
        node.body(),
        new SourceScope(
            outer.name().member(node.name()),
            outer.site(),
            types.knowing(outer.types(), null),
            outer.locals(),
            BoundNames.of(node.body()).all(),
            outer.unwritten(),
            read.signatureOf(node).orElse(null)));
  }

  private void function(Stmt.FunctionDef node, SourceScope place) {
    QualifiedName name = place.name().member(node.name());
    FunctionInfo info = program.declarations().function(place.site(), node);
    boolean isStatic = info.is(Decorator.STATIC_METHOD);
    TypeScope scope =
        types.knowing(place.types(), info.parameters(), isStatic ? null : place.types().self());
    Optional<InferredFunction> finding = annotations.function(node);
    if (finding.isPresent()
        && !hasTypeComment(node)
        && gaps.isWanted(name)
        && !info.is(Decorator.OVERLOAD)) {
      boolean hasReceiver =
          place.isClass()
              && (!isStatic || node.name().equals("__new__"))
              && !node.parameters().isEmpty()
              && node.parameters().get(0).kind() != ParameterNode.Kind.VAR_POSITIONAL;
      Header header = header(name, node, finding.get().single(), hasReceiver, place, scope);
      TypeScope bound = types.binding(scope, name, header);
      List<Header> overloads =
          finding.get().signatures().size() > 1 ? overloads(node, name, place, scope) : List.of();
      gaps.noteLeftOut(node, name);
      if (offer(node, hasReceiver, types.spell(header, bound), overloads, place)) {
        scope = bound;
      }
    }
    SourceScope inside =
        new SourceScope(
            name.member(ChosenDefinitions.LOCALS),
            info.parameters().site(),
            scope,
            place.localsOf(node),
            null,
            place.unwritten(),
            null);
    variables.searchLocals(name, node, inside);
    visit(node.body(), inside);
  }

  /** Returns whether the function gets annotations. */
  private boolean offer(
      Stmt.FunctionDef node,
      boolean hasReceiver,
      Header spelled,
      List<Header> overloads,
      SourceScope place) {
    QualifiedName name = place.name().member(node.name());
    Map<String, Term> annotations = new LinkedHashMap<>();
    Stream.concat(spelled.parameters().stream().map(Header.Slot::name), Stream.of(Header.RESULT))
        .forEach(
            slot ->
                spelled
                    .annotationOf(slot)
                    .map(types::known)
                    .ifPresent(term -> annotations.put(slot, term)));
    Optional<String> hazard =
        read.signatureOf(node)
            .or(() -> Optional.ofNullable(place.hazard()))
            .or(() -> place.isClass() ? read.methodNamed(node.name()) : Optional.empty());
    boolean isWhole = annotations.size() == spelled.parameters().size() + 1;
    return gaps.offer(
        new Gap.InSignature(
            name, node, hasReceiver, annotations, isWhole ? overloads : List.of(), place.hidden()),
        hazard);
  }

  /**
   * Those of the stub, if each can be stated in full. A decorator would have to be applied to them
   * too.
   */
  private List<Header> overloads(
      Stmt.FunctionDef node, QualifiedName name, SourceScope place, TypeScope scope) {
    boolean isPlain =
        runsTyping
            && node.typeParams().isEmpty()
            && node.decorators().stream()
                .allMatch(
                    one ->
                        one instanceof Expr.Name role
                            && Set.of("classmethod", "staticmethod").contains(role.id()));
    List<Definition> definitions = isPlain ? described.find(name) : List.of();
    if (definitions.size() != 1
        || !(definitions.get(0) instanceof Definition.Function function)
        || function.headers().size() < 2
        || function.annotations().stream()
            .anyMatch(one -> one.written() != null || !place.canState(one.type()))) {
      return List.of();
    }
    List<Header> spelled =
        function.headers().stream()
            .map(header -> header.map(one -> types.annotation(one.inferred())))
            .map(header -> types.spell(header, types.binding(scope, name, header)))
            .toList();
    return spelled.stream()
            .flatMap(header -> header.annotations().stream())
            .allMatch(one -> Objects.equals(types.known(one), one.written()))
        ? spelled
        : List.of();
  }

  /** The inferred signature, with nothing known of the slots that are to be left alone. */
  private Header header(
      QualifiedName name,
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
              annotation.apply(
                  inferred.parameter(i),
                  parameter.annotation() == null && !gaps.isWithdrawn(name, parameter.name())),
              null));
    }
    return new Header(
        slots,
        annotation.apply(
            inferred.result(), node.returns() == null && !gaps.isWithdrawn(name, Header.RESULT)));
  }

  private boolean hasTypeComment(Stmt.FunctionDef node) {
    TypeComments comments = module.parsed().typeComments();
    return comments.ofSignature(node).isPresent()
        || node.parameters().stream().anyMatch(one -> comments.ofParameter(node, one).isPresent());
  }
}
