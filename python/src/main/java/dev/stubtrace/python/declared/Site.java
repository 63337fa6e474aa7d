package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where an expression stands: its scope, and the type variables that are bound there.
 *
 * @param parameters the innermost last
 * @param quote the string that the expression was parsed from, if it was
 */
public record Site(
    Declarations declarations,
    Scope scope,
    List<TypeVariableInfo> parameters,
    @Nullable Span quote,
    TypeExpressionListener observer) {

  public Site observedBy(TypeExpressionListener listener) {
    return new Site(declarations, scope, parameters, quote, listener);
  }

  /** The span of the file that holds an expression of this site. */
  public Span placeOf(Expr expression) {
    return quote == null ? expression.span() : quote;
  }

  public Meaning meaning(Expr name) {
    return declarations.meanings().of(this, name);
  }

  /** The symbol behind a name or a dotted name, through imports, aliases and base classes. */
  public Optional<Symbol> resolve(Expr name) {
    return declarations.meanings().resolve(this, name);
  }

  /** The type that an expression spells. Whatever is wrong in it becomes Unknown. */
  public Type type(Expr expression) {
    return new TypeExpressions(this).type(expression);
  }

  /** The annotation of a variable, which may have qualifiers such as {@code Final}. */
  public QualifiedType annotation(Expr expression) {
    return new TypeExpressions(this).annotation(expression);
  }

  /** The special form that an expression names or subscripts. */
  public Optional<SpecialForm> form(Expr expression) {
    Expr head = expression instanceof Expr.Subscript subscript ? subscript.value() : expression;
    return meaning(head) instanceof Meaning.OfForm special
        ? Optional.of(special.form())
        : Optional.empty();
  }

  /** A type parameter that an enclosing definition declares in brackets. */
  public Optional<TypeVariableInfo> bracketedParameter(String name) {
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (parameters.get(i).isBracketed() && parameters.get(i).name().equals(name)) {
        return Optional.of(parameters.get(i));
      }
    }
    return Optional.empty();
  }

  /** The variable as an enclosing definition binds it. */
  public Optional<TypeVariableInfo> bindingOf(TypeVariableInfo variable) {
    for (int i = parameters.size() - 1; i >= 0; i--) {
      if (parameters.get(i).hasSameOrigin(variable)) {
        return Optional.of(parameters.get(i));
      }
    }
    return Optional.empty();
  }

  Site inside(Scope inner) {
    return new Site(declarations, inner, parameters, quote, observer);
  }

  Site quoting(Expr string) {
    return new Site(declarations, scope, parameters, placeOf(string), observer);
  }

  Site withParameters(List<TypeVariableInfo> all) {
    return new Site(declarations, scope, all, quote, observer);
  }

  /** Reports a mistake, and gives the type that stands in for the expression. */
  Type fault(Expr at, TypeExpressionListener.Fault fault, String message) {
    observer.fault(placeOf(at), fault, message);
    return Types.UNKNOWN;
  }
}
