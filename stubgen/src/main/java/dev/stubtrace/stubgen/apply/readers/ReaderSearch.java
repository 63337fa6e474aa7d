package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Parameter;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks modules for the places where a definition meets something that reads annotations. */
final class ReaderSearch {
  private static final List<String> CALLED_THROUGH_THE_CLASS =
      List.of("__init__", "__new__", "__call__");

  private final Program program;
  private final Origins origins;
  private final Readers readers;
  private final ReadDefinitions found;

  ReaderSearch(Program program, ReadDefinitions found) {
    this.program = program;
    this.origins = new Origins(program.names());
    this.readers = new Readers(origins);
    this.found = found;
  }

  void module(ModuleScope module) {
    module.parsed().body().forEach(statement -> visit(statement, module, null));
  }

  /** {@code function} is the outermost one around the node. */
  private void visit(Node node, Scope scope, Stmt.@Nullable FunctionDef function) {
    Scope inner = scope;
    Stmt.FunctionDef around = function;
    if (node instanceof Stmt.FunctionDef definition) {
      function(definition, scope);
      inner = scope.module();
      around = function == null ? definition : function;
    } else if (node instanceof Stmt.ClassDef definition) {
      Optional<ClassScope> body = Definitions.bodyOf(scope, definition);
      classDef(definition, scope, body);
      inner = body.isPresent() ? body.get() : scope;
    } else if (node instanceof Expr.Call call) {
      call(call, scope, function);
    }
    for (Node child : node.children()) {
      visit(child, inner, around);
    }
  }

  private void function(Stmt.FunctionDef node, Scope scope) {
    String reason = null;
    for (Expr decorator : node.decorators()) {
      if (reason != null) {
        handed(decorator, scope, reason, /* isResult= */ true);
      } else if (readers.mayRead(scope, decorator)) {
        reason = "@" + label(decorator) + verb(scope, decorator) + " its annotations";
      }
    }
    for (Parameter parameter : node.parameters()) {
      if (reason == null
          && parameter.defaultValue() instanceof Expr.Call call
          && origins.of(scope, call) instanceof Origin.Foreign
          && readers.reads(scope, call)) {
        reason = "its default " + label(call) + "(...) shows that its annotations are read";
      }
    }
    if (reason != null) {
      keep(node, scope, reason);
    }
  }

  /**
   * A reader may go on to build the classes that the annotations name, as for {@code Depends()}.
   */
  private void keep(Stmt.FunctionDef node, Scope scope, String reason) {
    if (found.signatureOf(node).isPresent()) {
      return;
    }
    found.keepSignature(node, reason);
    for (Parameter parameter : node.parameters()) {
      Expr annotation = parameter.annotation();
      if (annotation != null) {
        Expr named =
            annotation instanceof Expr.Subscript outer
                    && outer.slice() instanceof Expr.Tuple arguments
                    && !arguments.elts().isEmpty()
                ? arguments.elts().get(0)
                : annotation;
        handed(
            named,
            scope,
            "whatever reads the annotations of " + node.name() + "() may call it",
            /* isResult= */ false);
      }
    }
  }

  private void classDef(Stmt.ClassDef node, Scope scope, Optional<ClassScope> body) {
    List<ClassInfo> lineage =
        body.map(one -> program.declarations().classInfo(one).mro()).orElse(List.of());
    for (Expr decorator : node.decorators()) {
      if (readers.mayRead(scope, decorator)) {
        keepAttributes(node, lineage, "@" + label(decorator) + " could make it a field");
        if (!readers.readsOnlyFields(scope, decorator)) {
          found.keepSignature(
              node, "@" + label(decorator) + verb(scope, decorator) + " its annotations");
        }
      }
    }
    for (ClassInfo ancestor : lineage) {

      if (ancestor.isEnum()
          || ancestor.isNamedTuple()
          || ancestor.isTypedDict()
          || ancestor.module().file().origin() == ModuleFile.Origin.INSTALLED
          || ancestor.hasUnknownAncestor()
          || hasForeignMetaclass(ancestor)) {
        keepAttributes(
            node, lineage, "a base or the metaclass of " + node.name() + " could make it a field");
      } else if (inspectsSubclass(ancestor, node)) {
        String reason = "the metaclass or a base of " + node.name() + " reads its annotations";
        keepAttributes(node, lineage, reason);
        found.keepSignature(node, reason);
      }
    }
  }

  private boolean hasForeignMetaclass(ClassInfo type) {
    return metaclass(type)
        .filter(origin -> origin instanceof Origin.Foreign || origin instanceof Origin.Unknown)
        .isPresent();
  }

  private boolean inspectsSubclass(ClassInfo ancestor, Stmt.ClassDef subclass) {
    Stream<Stmt> metaclass =
        metaclass(ancestor).stream()
            .flatMap(
                origin ->
                    origin instanceof Origin.Own own
                        ? Definitions.of(own.symbol())
                        : Stream.empty());
    Stream<Stmt> itself =
        ownNode(ancestor).filter(node -> !node.nameSpan().equals(subclass.nameSpan())).stream()
            .map(Stmt.class::cast);
    return Stream.concat(metaclass, itself)
        .anyMatch(definition -> definition instanceof Stmt.ClassDef node && readers.inspects(node));
  }

  private Optional<Origin> metaclass(ClassInfo type) {
    return type.keyword("metaclass").map(value -> origins.of(type.module(), value));
  }

  /** The fields of a model include the annotated attributes of its plain bases. */
  private void keepAttributes(Stmt.ClassDef node, List<ClassInfo> lineage, String reason) {
    found.keepAttributes(node, reason);
    lineage.forEach(
        ancestor -> ownNode(ancestor).ifPresent(base -> found.keepAttributes(base, reason)));
  }

  private static Optional<Stmt.ClassDef> ownNode(ClassInfo type) {
    return type.body()
        .filter(body -> body.module().file().origin() == ModuleFile.Origin.PROJECT)
        .map(ClassScope::node);
  }

  private void call(Expr.Call call, Scope scope, Stmt.@Nullable FunctionDef function) {
    List<Expr> arguments = new ArrayList<>(call.args());
    call.keywords().forEach(keyword -> arguments.add(keyword.value()));
    arguments.removeIf(
        one ->
            !(one instanceof Expr.Name
                || one instanceof Expr.Attribute
                || one instanceof Expr.Call));
    boolean isDecoratorByHand = call.func() instanceof Expr.Call;
    if (arguments.isEmpty()
        || !(isDecoratorByHand
            ? readers.mayRead(scope, call.func())
            : readers.reads(scope, call.func()))) {
      return;
    }
    String reason =
        "it is passed to "
            + label(call)
            + "(...), which"
            + verb(scope, call.func())
            + " its annotations";
    for (Expr argument : arguments) {
      handed(argument, scope, reason, origins.isResult(scope, argument));
      if (argument instanceof Expr.Attribute method
          && program.names().resolve(scope, method).isEmpty()) {
        found.keepMethodsNamed(method.attr(), reason);
      } else if (argument instanceof Expr.Name name && function != null) {
        keepNested(function, name.id()::equals, reason);
      }
    }
  }

  /** With {@code isResult}, the reader gets what the definition returns, such as a closure. */
  private void handed(Expr value, Scope scope, String reason, boolean isResult) {
    if (!(origins.of(scope, value) instanceof Origin.Own own)) {
      return;
    }
    for (Declaration declaration : own.symbol().declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        keepNested(function.node(), name -> true, reason);
        if (!isResult) {
          keep(function.node(), own.symbol().scope(), reason);
          function
              .node()
              .decorators()
              .forEach(wrapper -> wrappedBy(wrapper, own.symbol().scope(), reason));
        }
      } else if (declaration instanceof Declaration.OfClass type) {
        handedClass(program.declarations().classInfo(type.body()), reason, isResult);
      }
    }
  }

  private void wrappedBy(Expr decorator, Scope scope, String reason) {
    handed(decorator, scope, reason, /* isResult= */ true);
  }

  private void handedClass(ClassInfo type, String reason, boolean isInstance) {
    ownNode(type)
        .filter(
            node ->
                !isInstance
                    && node.decorators().stream()
                        .noneMatch(one -> readers.mayRead(type.module(), one)))
        .ifPresent(node -> keepAttributes(node, type.mro(), reason));
    for (String name : isInstance ? List.of("__call__") : CALLED_THROUGH_THE_CLASS) {
      type.lookUp(name)
          .ifPresent(
              method -> {
                if (method.declaration() instanceof Declaration.OfFunction function) {
                  keep(function.node(), method.scope(), reason);
                }
              });
    }
  }

  private void keepNested(Stmt.FunctionDef outer, Predicate<String> isMeant, String reason) {
    outer
        .body()
        .forEach(
            statement ->
                statement.walk(
                    node -> {
                      if (node instanceof Stmt.FunctionDef nested && isMeant.test(nested.name())) {
                        found.keepSignature(nested, reason);
                      }
                    }));
  }

  private String verb(Scope scope, Expr reader) {
    return readers.reads(scope, reader) ? " reads" : " may read";
  }

  private static String label(Expr reader) {
    return reader instanceof Expr.Call call ? label(call.func()) : Unparser.unparse(reader);
  }
}
