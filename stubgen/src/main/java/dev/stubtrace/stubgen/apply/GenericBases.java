package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.InferredClass;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.stubgen.apply.readers.ReadDefinitions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides which classes get the {@code Generic} base that their inferred type parameters need.
 * Every module has to know, since it may mention them.
 */
record GenericBases(
    Program program,
    InferredTypes inferredTypes,
    ReadDefinitions read,
    Map<String, ApplyStyle> styles,
    Predicate<ModuleScope> runsTyping,
    Set<AnnotatedPlace> withdrawn) {
  /** The type parameters that inference gave a class and that its source lacks. */
  List<Type.Variable> parametersOf(QualifiedName className) {
    return inferredTypes.generics(className).map(InferredClass::typeParameters).orElse(List.of());
  }

  /** Whether a class has inferred type parameters that it will not be given. */
  boolean staysPlain(QualifiedName className) {
    return !parametersOf(className).isEmpty() && !isAddedTo(className);
  }

  boolean isAddedTo(QualifiedName className) {
    ApplyStyle style = styles.get(className.module());
    List<Type.Variable> parameters = parametersOf(className);
    return style != null
        && !parameters.isEmpty()
        && style.selection().includes(className.qualname())
        && !withdrawn.contains(new AnnotatedPlace(className, AnnotatedPlace.GENERIC_BASE))
        && parameters.stream().allMatch(one -> one.kind() == Type.Variable.Kind.TYPE_VAR)
        && program.classInfo(className).filter(this::takesAnotherBase).isPresent();
  }

  /** A metaclass may object to a base, and so may a class that is not known. */
  private boolean takesAnotherBase(ClassInfo info) {
    return runsTyping.test(info.module())
        && !info.isProtocol()
        && info.mro().stream()
            .noneMatch(
                base ->
                    base.keyword("metaclass").isPresent()
                        && base.module().file().origin() != ModuleFile.Origin.TYPESHED)
        && !info.derivesFrom(Types.TYPE.name())
        && info.body()
            .map(ClassScope::node)
            .filter(
                node ->
                    node.decorators().isEmpty()
                        && read.attributesOf(node).isEmpty()
                        && node.bases().stream().noneMatch(Expr.Starred.class::isInstance))
            .isPresent();
  }
}
