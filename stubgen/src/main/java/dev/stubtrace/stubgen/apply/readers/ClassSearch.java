package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the classes whose decorators, bases or metaclasses give annotations a meaning. */
final class ClassSearch {
  private final Program program;
  private final ValueOrigins origins;
  private final Readers readers;
  private final ReadDefinitions found;

  ClassSearch(Program program, ValueOrigins origins, Readers readers, ReadDefinitions found) {
    this.program = program;
    this.origins = origins;
    this.readers = readers;
    this.found = found;
  }

  /** Notes a class that is passed to a reader, unless its own decorator is the better reason. */
  void handed(ClassInfo type, String reason) {
    ownNode(type)
        .filter(
            node ->
                node.decorators().stream().noneMatch(one -> readers.mayRead(type.module(), one)))
        .ifPresent(node -> keepAttributes(node, type.mro(), reason));
  }

  void search(Stmt.ClassDef node, Scope scope, Optional<ClassScope> body) {
    List<ClassInfo> lineage =
        body.map(one -> program.declarations().classInfo(one).mro()).orElse(List.of());
    for (Expr decorator : node.decorators()) {
      if (readers.mayRead(scope, decorator)) {
        keepAttributes(node, lineage, "@" + Readers.label(decorator) + " could make it a field");
        if (!readers.readsOnlyFields(scope, decorator)) {
          found.keepSignature(
              node,
              "@" + Readers.label(decorator) + readers.verb(scope, decorator) + " its annotations");
        }
      }
    }
    if (Readers.inspectsItself(node)) {
      keepAttributes(node, lineage, "its class reads its own annotations");
    }
    for (ClassInfo ancestor : lineage) {
      if (ancestor.isEnum()
          || ancestor.isNamedTuple()
          || ancestor.isTypedDict()
          || ancestor.module().file().origin() == ModuleFile.Origin.INSTALLED
          || ancestor.hasUnknownAncestor()
          || hasForeignMetaclass(ancestor)
          || (handsOnSubclasses(ancestor, lineage.indexOf(ancestor) > 0)
              && !inspects(ancestor, lineage.indexOf(ancestor) > 0))) {
        keepAttributes(node, lineage, "a base or the metaclass of its class could make it a field");
      } else if (inspects(ancestor, /* isBase= */ lineage.indexOf(ancestor) > 0)) {
        String reason = "the metaclass or a base of its class reads its annotations";
        keepAttributes(node, lineage, reason);
        found.keepSignature(node, reason);
      }
    }
  }

  private boolean hasForeignMetaclass(ClassInfo type) {
    return metaclass(type)
        .filter(
            origin ->
                origin instanceof ValueOrigin.Foreign || origin instanceof ValueOrigin.Unknown)
        .isPresent();
  }

  private boolean inspects(ClassInfo ancestor, boolean isBase) {
    return Stream.concat(ownMetaclass(ancestor), ownNode(ancestor).filter(node -> isBase).stream())
        .anyMatch(Readers::inspects);
  }

  /** Whether a hook that gets each new class hands it to a reader, such as {@code dataclass}. */
  private boolean handsOnSubclasses(ClassInfo ancestor, boolean isBase) {
    return ownMetaclass(ancestor)
            .anyMatch(
                node -> readers.handsOnIn(ancestor.module(), node, Set.of("__new__", "__init__")))
        || (isBase
            && ownNode(ancestor)
                .filter(
                    node -> readers.handsOnIn(ancestor.module(), node, Set.of("__init_subclass__")))
                .isPresent());
  }

  private Stream<Stmt.ClassDef> ownMetaclass(ClassInfo type) {
    return metaclass(type).stream()
        .flatMap(
            origin ->
                origin instanceof ValueOrigin.Own own
                    ? DefiningStatements.of(own.symbol())
                    : Stream.empty())
        .filter(Stmt.ClassDef.class::isInstance)
        .map(Stmt.ClassDef.class::cast);
  }

  private Optional<ValueOrigin> metaclass(ClassInfo type) {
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
}
