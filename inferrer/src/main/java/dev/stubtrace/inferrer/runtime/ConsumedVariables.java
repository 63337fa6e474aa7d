package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Optional;

/**
 * Handles the variables that a metaclass took out of a class, as those of forms and schemas do. One
 * is a field where the class has fields. Otherwise it is gone, unless an instance had it.
 */
final class ConsumedVariables implements ClassRule {
  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    return body.owner().orElseThrow().mayBeReshaped()
        ? type.withMembers(
            type.members().stream().flatMap(member -> revise(member, body).stream()).toList())
        : type;
  }

  private static Optional<Definition> revise(Definition member, Namespace body) {
    ClassInfo info = body.owner().orElseThrow();
    String name = member.name();
    if (info.isEnum()
        && member instanceof Definition.Assignment
        && info.ownMember("_ignore_").isPresent()
        && body.recorded().lacks(info.name(), name)) {
      return Optional.empty();
    }
    if (!(member instanceof Definition.Variable variable
            && variable.node() instanceof Stmt.Assign statement)
        || name.startsWith("_")
        || !body.recorded().lacks(info.name(), name)
        || body.scope().symbol(name).filter(Symbol::isInstanceOnly).isPresent()) {
      return Optional.of(member);
    } else if (info.dataclass().isPresent()) {
      return Optional.of(
          variable.qualifier() == Qualifier.CLASS_VAR
              ? variable.with(Qualifier.NONE, Term.ellipsis())
              : member);
    }
    boolean isGone =
        statement.value() instanceof Expr.Call
            && !body.run().attributes(info.name()).contains(name)
            && !GeneratedMethods.takes(body, name)
            && body.scope().symbol(name).orElseThrow().declarations().size() == 1;
    return isGone ? Optional.empty() : Optional.of(member);
  }
}
