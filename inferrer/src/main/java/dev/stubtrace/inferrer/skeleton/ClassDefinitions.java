package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredClass;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Defines the class of a class statement. */
record ClassDefinitions(Namespace outer) {
  static boolean isMetaclass(ClassInfo type) {
    return type.derivesFrom(QualifiedName.builtin("type"));
  }

  /** The class, after the named tuple that it derives from if that needs a name of its own. */
  List<Definition> define(ClassScope body) {
    ClassInfo type = outer.program().declarations().classInfo(body);
    Stmt.ClassDef node = body.node();
    Optional<InferredClass> generic = outer.inferredTypes().generics(type.name());
    List<Expr> written = node.bases().stream().filter(base -> !isTupleFactory(base)).toList();
    ClassBases bases = new ClassBases(outer, type, node);
    Definition.ClassDef defined =
        new Definition.ClassDef(
            node.name(),
            node,
            new Decorators(outer).ofClass(type, node.decorators()),
            outer.terms().with(node.typeParams()).typeParameters(node.typeParams()),
            generic.map(InferredClass::typeParameters).orElse(List.of()),
            bases.of(written),
            bases.keywords(),
            isMetaclass(type),
            new ClassMembers(outer.in(body), type).of(node));
    return written.size() == node.bases().size()
        ? List.of(defined)
        : new MadeClasses(outer).overNamedTuple(defined, type);
  }

  private boolean isTupleFactory(Expr base) {
    return base instanceof Expr.Call call
        && Set.of("collections.namedtuple", "typing.NamedTuple")
            .contains(outer.nameOf(call.func()));
  }
}
