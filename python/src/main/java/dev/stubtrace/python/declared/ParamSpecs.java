package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.TypeExpressionListener.Fault;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the expressions that stand for a list of parameters. */
final class ParamSpecs {
  private final Site site;

  ParamSpecs(Site site) {
    this.site = site;
  }

  /** {@code P} for {@code P.args} or {@code P.kwargs}, and any other expression as it is. */
  static Expr withoutComponent(Expr expression) {
    return expression instanceof Expr.Attribute part
            && (part.attr().equals("args") || part.attr().equals("kwargs"))
        ? part.value()
        : expression;
  }

  boolean isComponent(Expr expression) {
    return expression instanceof Expr.Attribute part
        && isParamSpec(part.value())
        && isParamSpec(withoutComponent(part));
  }

  /** Whether an expression has one of the forms that {@link #value} reads. */
  boolean isValue(Expr expression) {
    return expression instanceof Expr.ListDisplay
        || Constants.isEllipsis(expression)
        || isParamSpec(expression)
        || site.form(expression).orElse(null) == SpecialForm.CONCATENATE;
  }

  /** A ParamSpec, Any for an ellipsis, or {@link Type.Parameters}. */
  Type value(Expr expression) {
    Optional<Expr> quoted = TypeExpressions.unquote(expression);
    if (quoted.isPresent()) {
      return new ParamSpecs(site.quoting(expression)).value(quoted.get());
    } else if (expression instanceof Expr.ListDisplay list) {
      return positional(list.elts());
    } else if (expression instanceof Expr.Subscript subscript && isValue(subscript)) {
      return concatenate(subscript);
    }
    return rest(expression);
  }

  Type positional(List<Expr> written) {
    List<Type> items = new TypeArguments(site).items(written);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Type.Unpacked) {
        Type rest = new Type.Unpacked(Types.tuple(items.subList(i, items.size())));
        Type star = i == items.size() - 1 ? items.get(i) : rest;
        parameters.add(new Parameter("args", Parameter.Kind.VAR_POSITIONAL, star, false));
        break;
      }
      parameters.add(Parameter.unnamed(items.get(i)));
    }
    return new Type.Parameters(parameters);
  }

  private Type concatenate(Expr.Subscript subscript) {
    site.observer().reference(site, subscript.value());
    List<Expr> written = TypeArguments.written(subscript);
    if (written.isEmpty()) {
      return site.fault(subscript, Fault.PARAM_SPEC, "Concatenate must end in a ParamSpec or ...");
    }
    List<Type> prefix = written.subList(0, written.size() - 1).stream().map(site::type).toList();
    Type rest = rest(written.get(written.size() - 1));
    return new Type.Parameters(Signature.concatenate(prefix, rest, Types.NONE).parameters());
  }

  /** A ParamSpec or an ellipsis. */
  Type rest(Expr expression) {
    if (Constants.isEllipsis(expression)) {
      return Types.ANY;
    } else if (expression instanceof Expr.Name || expression instanceof Expr.Attribute) {
      TypeExpressions types = new TypeExpressions(site);
      Meaning meaning = types.reference(expression);
      if (meaning instanceof Meaning.OfTypeVariable variable && isParamSpec(expression)) {
        return types.variable(expression, variable.info());
      } else if (meaning instanceof Meaning.Unresolved) {
        return Types.UNKNOWN;
      }
    }
    return site.fault(
        expression,
        Fault.PARAM_SPEC,
        "expected a list of types, a ParamSpec or ..., not " + Unparser.unparse(expression));
  }

  private boolean isParamSpec(Expr expression) {
    return site.meaning(expression) instanceof Meaning.OfTypeVariable variable
        && variable.info().kind() == Type.Variable.Kind.PARAM_SPEC;
  }
}
