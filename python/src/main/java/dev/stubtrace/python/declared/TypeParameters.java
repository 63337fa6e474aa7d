package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.TypeParam;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The type variables that one class, function or alias binds.
 *
 * @param site the inside of the definition, where they are in scope
 */
public record TypeParameters(Site site, List<TypeVariableInfo> own) {
  /** Binds the bracketed parameters, and then the given variables of the older kind. */
  static TypeParameters bind(
      Site outer,
      String owner,
      List<TypeParam> bracketed,
      Function<Site, List<TypeVariableInfo>> assigned) {
    // The list grows after the site is made, because each parameter sees all the others.
    List<TypeVariableInfo> all = new ArrayList<>(outer.parameters());
    Site site = outer.withParameters(Collections.unmodifiableList(all));
    bracketed.forEach(node -> all.add(TypeVariableInfo.bracketed(site, node, owner)));
    for (TypeVariableInfo variable : assigned.apply(site)) {
      if (!variable.isBracketed()) {
        all.add(variable.boundBy(owner, site.parameters()));
      }
    }
    return new TypeParameters(
        site, List.copyOf(all.subList(outer.parameters().size(), all.size())));
  }

  /** Binds the bracketed parameters, and the variables in the expressions that are still free. */
  static TypeParameters bindFree(
      Site outer, String owner, List<TypeParam> bracketed, List<Expr> expressions) {
    return bind(
        outer,
        owner,
        bracketed,
        site ->
            mentionedIn(site, expressions).stream()
                .filter(one -> site.bindingOf(one).isEmpty())
                .toList());
  }

  /** The variables that type expressions name, in order of first appearance. */
  public static List<TypeVariableInfo> mentionedIn(Site site, List<Expr> expressions) {
    Set<TypeVariableInfo> found = new LinkedHashSet<>();
    expressions.forEach(expression -> collect(site, expression, found));
    return List.copyOf(found);
  }

  public List<Type.Variable> variables() {
    return own.stream().map(TypeVariableInfo::variable).toList();
  }

  /** Pairs the parameters with arguments. One without an argument gets its default, or Unknown. */
  public Map<Type.Variable, Type> bindings(List<Type> arguments) {
    Map<Type.Variable, Type> bindings = new LinkedHashMap<>();
    for (TypeVariableInfo parameter : own) {
      Type.Variable variable = parameter.variable();
      Type fallback = variable.defaultType() == null ? Types.UNKNOWN : variable.defaultType();
      Type value =
          bindings.size() < arguments.size()
              ? arguments.get(bindings.size())
              : fallback.substitute(bindings);
      bindings.put(variable, value instanceof Type.Unpacked unpacked ? unpacked.packed() : value);
    }
    return bindings;
  }

  /** The parameters as the arguments of their own class or alias. */
  public List<Type> asArguments() {
    return variables().stream()
        .map(
            one ->
                one.kind() == Type.Variable.Kind.TYPE_VAR_TUPLE
                    ? new Type.Unpacked(one)
                    : (Type) one)
        .toList();
  }

  private static void collect(Site site, Expr expression, Set<TypeVariableInfo> found) {
    if (expression instanceof Expr.Name || expression instanceof Expr.Attribute) {
      Expr name = ParamSpecs.withoutComponent(expression);
      if (site.meaning(name) instanceof Meaning.OfTypeVariable variable) {
        found.add(variable.info());
      }
    } else if (expression instanceof Expr.Subscript subscript) {
      SpecialForm form = site.form(subscript).orElse(null);
      if (form != SpecialForm.LITERAL) {
        TypeArguments.written(subscript).stream()
            .limit(form == SpecialForm.ANNOTATED ? 1 : Long.MAX_VALUE)
            .forEach(argument -> collect(site, argument, found));
      }
    } else if (expression instanceof Expr.Constant) {
      TypeExpressions.unquote(expression)
          .ifPresent(inner -> collect(site.quoting(expression), inner, found));
    } else {
      for (Node child : expression.children()) {
        if (child instanceof Expr part) {
          collect(site, part, found);
        }
      }
    }
  }
}
