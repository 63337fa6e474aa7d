package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Assignability to an instance of a named class. */
final class InstanceRelation {
  private final Relation relation;
  private final Program program;

  InstanceRelation(Relation relation) {
    this.relation = relation;
    this.program = relation.program;
  }

  boolean assign(Type source, Type.Instance target) {
    if (target.equals(Types.LITERAL_STRING)) {
      return source instanceof Type.Literal literal && literal.fallback().equals(Types.STR);
    }
    Type.Instance instance = relation.views.nominal(source);
    ClassInfo from = program.classInfo(instance.name()).orElse(null);
    ClassInfo to = program.classInfo(target.name()).orElse(null);
    if (from == null || to == null) {
      return relation.strictness == Strictness.GRADUAL
          && (from == null || from.hasUnknownAncestor() || !from.module().isStub());
    } else if (to.isTypedDict()) {
      return new StructuralRelation(relation).toTypedDict(source, target);
    }
    Optional<Type.Instance> ancestor = from.asAncestor(instance, to.name());
    if (ancestor.isPresent()) {
      return arguments(to, ancestor.get(), target);
    } else if (to.isProtocol()) {
      return new StructuralRelation(relation).toProtocol(source, target, to);
    } else if (from.hasUnknownAncestor() && !to.isFinal()) {
      return relation.strictness == Strictness.GRADUAL;
    }
    return isPromoted(from, target)
        || (target.name().isBuiltin("function") && instance.equals(Views.FUNCTION));
  }

  private static boolean isPromoted(ClassInfo from, Type.Instance target) {
    boolean toComplex = target.equals(Types.COMPLEX);
    return ((toComplex || target.equals(Types.FLOAT)) && from.derivesFrom(Types.INT.name()))
        || (toComplex && from.derivesFrom(Types.FLOAT.name()));
  }

  private boolean arguments(ClassInfo info, Type.Instance source, Type.Instance target) {
    List<Type.Variable> parameters = info.typeParameters();
    if (parameters.isEmpty()) {
      return true;
    }
    Map<Type.Variable, Type> given = info.bindings(source);
    Map<Type.Variable, Type> wanted = info.bindings(target);
    List<Variance> variances = program.variances(info);
    for (int i = 0; i < parameters.size(); i++) {
      Type.Variable parameter = parameters.get(i);
      if (!argument(
          parameter.kind(),
          variances.get(i),
          given.getOrDefault(parameter, Types.UNKNOWN),
          wanted.getOrDefault(parameter, Types.UNKNOWN))) {
        return false;
      }
    }
    return true;
  }

  private boolean argument(Type.Variable.Kind kind, Variance variance, Type given, Type wanted) {
    if (kind == Type.Variable.Kind.PARAM_SPEC) {
      return relation.assign(taking(given), taking(wanted));
    } else if (kind == Type.Variable.Kind.TYPE_VAR_TUPLE || wanted.isDynamic()) {
      return relation.assign(given, wanted);
    }
    return switch (variance) {
      case COVARIANT -> relation.assign(given, wanted);
      case CONTRAVARIANT -> relation.assign(wanted, given);
      case INVARIANT, INFERRED -> relation.isSame(given, wanted);
    };
  }

  private static Type taking(Type parameters) {
    return new Type.Callable(Signature.concatenate(List.of(), parameters, Types.NONE));
  }
}
